// All that a worker does. The build bundles this into a string, so that no bundler of a user's has a file to find.

import { Control, Member, type Membership, changesSoon } from "./queue";

/** Takes tasks until the crew is dismissed, and sleeps when there are none. */
export function serve(membership: Membership, sayReady: () => void): void {
  const { control } = membership;
  const member = new Member(membership);
  sayReady();
  try {
    for (;;) {
      const posted = Atomics.load(control, Control.POSTED);
      if (Atomics.load(control, Control.CLOSED)) return;
      if (!member.takeTask(posted) && !changesSoon(control, Control.POSTED, posted))
        Atomics.wait(control, Control.POSTED, posted);
    }
  } catch {
    Atomics.store(control, Control.FAILED, 1);
  }
}
