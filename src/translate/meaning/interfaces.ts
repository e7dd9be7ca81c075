// Declares the procedures of INTERFACE blocks and PROCEDURE statements, and generic names.

import { Refusal } from "../diagnostics";
import type { Specification, TypeSpec } from "../syntax/tree";
import { typeFrom } from "./constants";
import type { External } from "./model";
import { type Symbols, conflict } from "./symbols";

/** Binds a name of the current scope to a procedure. A dummy argument becomes a dummy procedure. */
export function declareExternal(
  name: string,
  symbols: Symbols,
  known: Pick<External, "interface" | "contained">,
): External {
  const symbol = symbols.declare(name);
  if (symbol.entity) throw conflict(name, symbol.entity.is, "external");
  const { role, attributes } = symbol;
  return (symbol.entity = { is: "external", name, dummy: role === "dummy", optional: attributes?.optional, ...known });
}

function procedureNamed(name: string, symbols: Symbols): External & Required<Pick<External, "interface">> {
  const entity = symbols.resolve(name)?.entity;
  if (entity?.is === "external" && entity.interface) return entity as ReturnType<typeof procedureNamed>;
  throw new Refusal("invalid-declaration", `${name.toUpperCase()} is not a procedure whose interface is known here.`);
}

export function declareInterface(
  { name, bodies, procedures }: Extract<Specification, { is: "interface" }>,
  symbols: Symbols,
): void {
  const specifics = bodies.map((body) =>
    declareExternal(body.name, symbols, { interface: symbols.environment.interfaceOf(body, symbols) }),
  );
  if (name === undefined) return;
  // A generic name from a module may be extended, so this does not go through `declare`.
  const symbol = symbols.scope.declare(name, symbols.at);
  symbol.specifics = [
    ...(symbol.specifics ?? []),
    ...specifics,
    ...procedures.map((one) => procedureNamed(one, symbols)),
  ];
}

export function declareProcedures(name: string, model: string | TypeSpec | undefined, symbols: Symbols): void {
  if (typeof model === "string")
    return void declareExternal(name, symbols, { interface: procedureNamed(model, symbols).interface });
  Object.assign(symbols.declare(name), { procedure: "external", type: model && typeFrom(model, symbols) });
}
