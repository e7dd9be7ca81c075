import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";

const [START, END] = ["<result>", "</result>"];

/** Loads a script in the Firefox that the variable FIREFOX names, or else firefox-esr, and gives an expression's text. */
export async function evaluateInFirefox(script, expression) {
  const profile = mkdtempSync(join(tmpdir(), "fishpak-firefox-"));
  writeFileSync(join(profile, "user.js"), 'user_pref("browser.dom.window.dump.enabled", true);\n');
  writeFileSync(
    join(profile, "page.html"),
    `<meta charset="utf-8"><script>onerror = (message) => dump("${START}" + message + "${END}\\n")</script>
     <script src="${pathToFileURL(resolve(script))}"></script>
     <script>dump("${START}" + ${expression} + "${END}\\n")</script>`,
  );
  const args = ["--headless", "--offline", "--no-remote", "--profile", profile, join(profile, "page.html")];
  const options = { stdio: ["ignore", "pipe", "ignore"], env: { ...process.env, HOME: profile }, timeout: 120_000 };
  const firefox = spawn(process.env.FIREFOX ?? "firefox-esr", args, options);
  const exited = once(firefox, "exit");
  try {
    let output = "";
    for await (const text of firefox.stdout.setEncoding("utf8"))
      if ((output += text).includes(END))
        return output.slice(output.indexOf(START) + START.length, output.indexOf(END));
    throw new Error("Firefox gave no result");
  } finally {
    firefox.kill();
    await exited;
    rmSync(profile, { recursive: true, force: true, maxRetries: 10 });
  }
}
