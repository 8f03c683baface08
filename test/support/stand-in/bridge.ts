/** The numbers by which office.js names the events of Excel for Windows. */
export const EVENT = { selectionChanged: 2, message: 33 };

interface Start {
  apiLevel: string;
  settings: Record<string, string>;
  background: number;
}

/** Exposed to the page by connection.ts. */
declare function standInRequest(body: string, flags: number): Promise<string>;
declare function standInSave(settings: Record<string, string>): Promise<boolean>;

/** Runs in the page before office.js, as the `window.external` that Excel for Windows gives it. */
export function installBridge({ apiLevel, settings, background }: Start) {
  const RICH_API_REQUEST = 93;
  const [SUCCESS, CANNOT_SAVE] = [0, 5001];
  const handlers = new Map<number, (event: number, payload: unknown) => void>();
  const safeArray = (items: unknown[]) => ({ toArray: () => items });
  type Reply = (result: unknown) => void;

  const constants = {
    GetAppType: 1,
    GetSolutionRef: "stand-in",
    GetAppVersionMajor: 16,
    GetAppVersionMinor: 1,
    GetHostFullVersion: "16.0.14326.20508",
    GetAppUILocale: "sv-SE",
    GetAppDataLocale: "sv-SE",
    GetDocUrl: "",
    GetAppCapabilities: 0,
    GetActivationMode: 0,
    GetControlIntegrationLevel: 0,
    GetOfficeThemeInfo: JSON.stringify({ bodyBackgroundColor: background }),
    GetSupportedMatrix: JSON.stringify({
      excelapi: apiLevel,
      sharedruntime: "1.1",
      settings: "1.1",
      customfunctions: "1.7",
      customfunctionsruntime: "1.3",
      delayforcelledit: "1.1",
    }),
    GetSettings: {
      Read(keys: string[], values: string[]) {
        keys.push(...Object.keys(settings));
        values.push(...Object.values(settings).map((value) => JSON.stringify(value)));
      },
      async WriteAsync(keys: string[], values: string[], reply: Reply) {
        const isSaved = await standInSave(
          Object.fromEntries(keys.map((key, i) => [key, JSON.parse(values[i])])),
        );
        reply(isSaved ? SUCCESS : CANNOT_SAVE);
      },
    },
  };
  const context = Object.fromEntries(Object.entries(constants).map(([name, value]) => [name, () => value]));

  const external = {
    GetHostInfo: () => "Excel$Win32$16.01$sv-SE$$$disableLogging$3",
    GetContext: () => context,
    RegisterEvent(event: number, _target: string, handler: Reply, reply: Reply) {
      handlers.set(event, handler);
      setTimeout(reply, 0, safeArray([SUCCESS]));
    },
    UnregisterEvent(event: number, _target: string, reply: Reply) {
      handlers.delete(event);
      setTimeout(reply, 0, safeArray([SUCCESS]));
    },
    Execute(
      method: number,
      [request]: [[string, string, string, string[], string, number, number]],
      reply: Reply,
    ) {
      if (method !== RICH_API_REQUEST) throw new Error(`The stand-in does not know method ${method}.`);
      void standInRequest(request[4], request[6]).then((body) =>
        reply(safeArray([SUCCESS, [200, [], body]])),
      );
    },
  };
  const standInEmit = (event: number, payload: unknown[]) => handlers.get(event)?.(event, safeArray(payload));
  Object.assign(window, { external, standInEmit });
}
