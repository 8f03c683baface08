import type { QualifyingWords } from "./concept";

const DECLARED = {
  otherSupply: {
    meaning: "gäller något annat än hela fjärrvärmeleveransen",
    usually: "never",
    stems: `el elnät elhandel elektricitet electricity electric electrical sol solar kyla kyl kylning frikyla cooling chilled
      naturgas biogas gasol propan olje oil diesel bensin bränsle fuel ved flis briketter biobränsle ånga steam
      vindkraft vatten water kallvatten tappvatten tappkallvatten dricksvatten spillvatten dagvatten avlopp sewage
      avfall waste laddning charging laddstolpe laddstolpar belysning lighting hiss boiler elpatron återvinning
      återvunnen batteri battery biomassa biomass laddbox motorvärmare geovärme spillvärme egenproduktion recovered hushållsel stadsgas strøm ström`,
    endings: "olja gas panna",
    alone: `elec lpg eo1 eo2 eo5 pv ev vp bvp fvp va fjk fk kb wind wood coal kol heat_pump cold_water tap_water district_cooling natural_gas`,
    anywhere: `värmepump heatpump kyla pellet solcell solpanel solfångare solvärme solel solenergi bergvärme jordvärme geoenergi
      geotherm elektri electri cooling photovolt kallvatten`,
  },
  part: {
    meaning: "gäller en del av året",
    stems: `halvår kvartal tertial hittills delår vinter sommar höst winter summer höglast låglast natt night helg weekend`,
    alone: `kv kv1 kv2 kv3 kv4 q1 q2 q3 q4 h1 h2 ytd year_to_date våren autumn spring`,
    anywhere: "säsong",
  },
  yearly: {
    meaning: "gäller ett helt år eller mer",
    usually: "same",
    stems:
      "årlig helår årsförbrukning årsförbr årsenergi årsanvändning årsleverans årsvärde årstakt annual yearly",
  },
  rolling: {
    meaning: "gäller tolv månader bakåt",
    usually: "same",
    alone: "r12 r12m ltm ttm",
    anywhere: "rullande rolling glidande trailing",
  },
  monthly: { meaning: "gäller en månad" },
  daily: { meaning: "gäller ett dygn" },
  brief: { meaning: "gäller en timme eller en vecka", usually: "same" },
  corrected: {
    meaning: "är normalårskorrigerad",
    stems: `korr korrigerad korrigerat justerad justerat normalår normalårsvärde normaliserad graddagskorrigering
      normalårskorrigering graddagskorr graddagskorrigerad graddagskorrigerat graddagsjusterad graddagsjusterat
      klimatkorr klimatkorrigerad klimatkorrigerat klimatjusterad väderkorr väderkorrigerad väderkorrigerat väderjusterad
      temperaturkorr temperaturkorrigerad temperaturkorrigerat temperaturjusterad energiindexkorrigerad corrected adjusted
      normalised normalized`,
    alone: "norm nåk",
  },
  measured: {
    meaning: "är ett uppmätt värde",
    stems: `uppmätt avläst utfall faktisk verklig okorr okorrigerad okorrigerat ojusterad measured actual metered uncorrected`,
    alone: "mätt",
  },
  estimated: {
    meaning: "är ett beräknat värde",
    stems: "beräknad beräknat uppskattad uppskattat preliminär prel schablon estimated estimate calculated",
  },
  forecast: {
    meaning: "är en prognos eller ett förslag",
    stems: `prognos prognostiserad budget budgeterad forecast förslag föreslagen planerad förväntad simulerad expected
      planned predicted simulated`,
    alone: "ny nytt nästa mål målvärde target",
  },
  previous: {
    meaning: "gäller en tidigare period",
    stems: "föregående föreg förra fjol ifjol fjolår tidigare gammal previous jämförelse referensår",
    alone: "fg prev last_year prior_year",
  },
  peak: {
    meaning: "är ett högsta eller lägsta värde",
    stems: "max maximal maximum högsta topp peak minimum lägsta installerad highest lowest",
    alone: "min",
  },
  mean: {
    meaning: "är ett medelvärde",
    stems: `medel medelvärde dygnsmedel snitt genomsnitt genomsnittlig average mean flödesviktad flödesviktat flödesvägd`,
    alone: "avg",
  },
  register: {
    meaning: "är mätarställningar",
    stems: "räkneverk mätarstånd ackumulerad ackumulerat kumulativ cumulative accumulated",
    alone: "ack register",
    anywhere: "ställning ackum kumul cumul",
  },
  network: { meaning: "gäller hela nätet", stems: "nät nätet nätmedel network" },
  upperBound: { meaning: "är en övre gräns", alone: "upp tom högst övre" },
  difference: {
    meaning: "är en skillnad mot något annat",
    usually: "never",
    stems: "avvikelse besparing förändring ökning minskning förlust deviation variance savings loss losses",
  },
  percent: { meaning: "är en andel" },
  ratio: {
    meaning: "är ett nyckeltal",
    usually: "never",
    stems:
      "normalårsindex normalårsfaktor graddagsindex graddagsfaktor nyckeltal energiprestanda specifik intensity",
  },
  otherUnit: {
    meaning: "mäter något annat",
    usually: "never",
    stems: "utsläpp klimatpåverkan emission carbon primärenergi",
    alone: "kg ton tonne tonnes nm3 gram bar kpa m3xc m3c",
    anywhere: "co2 koldioxid",
  },
  unknownUnit: {
    meaning: "har en okänd enhet",
    alone: `kcal mcal gcal btu kbtu mbtu mmbtu therm therms twh kj tj kva kvarh 1000 tusen tusental gal gallon gallons
      ccf eur euro usd nok dkk gbp`,
  },
} satisfies Record<string, QualifyingWords>;

export type Qualifier = keyof typeof DECLARED;

/** What a header can say that changes the meaning of its figures. Some are said by a phrase: see `phrases.ts`. */
export const QUALIFIERS: Readonly<Record<Qualifier, QualifyingWords>> = DECLARED;
