// The entry point `fishpak/node`: the host that runs a ported program on Node's streams and files.

export { type NodeHostOptions, nodeHost } from "./host";
export { runMain } from "./main";
