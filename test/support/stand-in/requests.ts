// Carries out the batches that office.js sends on each context.sync().
import type { Book } from "./book";
import { demand, Refusal, type HostObject } from "./host-object";
import { workbookObject } from "./workbook";

interface Arguments {
  Arguments?: unknown[];
  ReferencedObjectPathIds?: number[];
}
interface ObjectPath {
  ObjectPathType: number;
  Name: string;
  ParentObjectPathId: number;
  ArgumentInfo?: Arguments;
}
interface Action {
  Id: number;
  ActionType: number;
  Name: string;
  ObjectPathId: number;
  ArgumentInfo?: Arguments;
  QueryInfo?: { Select?: string[] };
}
interface Batch {
  Actions: Action[];
  ObjectPaths: Record<number, ObjectPath>;
}

const PATH = { global: 1, newObject: 2, indexer: 5, reference: 6, nullObject: 7 };
const ACTION = { instantiate: 1, query: 2, method: 3, setProperty: 4, trace: 5 };
const MOST_BYTES = 5 * 1024 * 1024;

function member<Member>(members: Record<string, Member> | undefined, name: string) {
  demand(members && Object.hasOwn(members, name), `the stand-in does not know ${name} on this object`);
  return members[name];
}

/** `runtime` is the part of the API that office.js itself uses to run custom functions. */
export function requestHandler(book: Book, runtime: NonNullable<HostObject["members"]>) {
  const kept: HostObject[] = [];
  const workbook = workbookObject(book);
  Object.assign(workbook.members!, runtime, { _RemoveReference() {}, _RemoveAllReferences() {} });

  function identityOf(object: HostObject) {
    return object.identity ?? ("area" in object ? { _ReferenceId: String(kept.push(object) - 1) } : {});
  }

  function query(object: HostObject, names: string[] | undefined): object {
    demand(names, "load() without names fetches every property");
    if (object.items) return { _Items: object.items().map((item) => query(item, names)) };
    const values = names.map((name) => name[0].toUpperCase() + name.slice(1));
    return {
      ...identityOf(object),
      ...Object.fromEntries(values.map((name) => [name, member(object.get, name)()])),
    };
  }

  function carryOut({ Actions, ObjectPaths }: Batch) {
    const objects = new Map<number, HostObject | null>();
    const argumentsOf = ({ Arguments = [], ReferencedObjectPathIds = [] }: Arguments = {}) =>
      Arguments.map((value, index) =>
        ReferencedObjectPathIds[index] ? resolve(value as number) : value,
      ) as never[];

    function follow({ ObjectPathType: type, Name, ParentObjectPathId, ArgumentInfo }: ObjectPath) {
      if (type === PATH.global) return workbook;
      if (type === PATH.newObject) return { members: runtime };
      if (type === PATH.reference) return kept[Number(Name)];
      if (type === PATH.nullObject) return null;
      const name = type === PATH.indexer ? "GetItem" : Name;
      return member(resolve(ParentObjectPathId)?.members, name)(...argumentsOf(ArgumentInfo)) ?? null;
    }
    function resolve(id: number): HostObject | null {
      if (!objects.has(id)) objects.set(id, follow(ObjectPaths[id]));
      return objects.get(id)!;
    }
    function perform({ ActionType: type, Name, ObjectPathId, ArgumentInfo, QueryInfo }: Action) {
      if (type === ACTION.trace) return null;
      const object = resolve(ObjectPathId);
      if (type === ACTION.instantiate) return object && identityOf(object);
      if (Name === "_KeepReference") return undefined;
      if (type === ACTION.query) return object && query(object, QueryInfo?.Select);
      demand(type === ACTION.method || type === ACTION.setProperty, `unknown action type ${type}`);
      const act = member(type === ACTION.method ? object?.members : object?.set, Name);
      return void act(...(argumentsOf(ArgumentInfo) as [never]));
    }

    return {
      Results: Actions.map((action) => ({ ActionId: action.Id, Value: perform(action) })).filter(
        ({ Value }) => Value !== undefined,
      ),
      TraceIds: Actions.filter((action) => action.ActionType === ACTION.trace).map((action) => action.Id),
    };
  }

  return (body: string): string => {
    try {
      const batch: Batch = JSON.parse(body);
      const isFromPane = !batch.Actions.some(({ Name }) => Name in runtime || Name?.startsWith("_Remove"));
      const refusal = book.isEditingCell
        ? "InvalidOperationInCellEditMode"
        : book.isInactive && "InactiveWorkbook";
      const code = isFromPane && (refusal || book.failNext);
      if (isFromPane) book.failNext = undefined;
      if (code) throw new Refusal(code);
      // The limits of Excel on the web, the tightest of the hosts.
      if (Buffer.byteLength(body) > MOST_BYTES) throw new Refusal("RequestPayloadSizeLimitExceeded");
      const response = JSON.stringify(carryOut(batch));
      if (Buffer.byteLength(response) > MOST_BYTES) throw new Refusal("ResponsePayloadSizeLimitExceeded");
      return response;
    } catch (error) {
      if (!(error instanceof Refusal)) book.problems.push(`Excel would not accept this: ${error}`);
      const Code = error instanceof Refusal ? error.code : "InvalidArgument";
      return JSON.stringify({ Error: { Code, Message: "Åtgärden misslyckades." } });
    }
  };
}
