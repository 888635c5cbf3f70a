// What a user kept in the studio of an earlier release must open whole.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { sameAsNative, studioTest } from "./harness";
import type { Studio } from "./studio";

const cases = "tests/promises/1.1/cases";

/** Fills the browser's store from a JSON file, in which bytes are `{"Uint8Array": BASE64}`. */
async function restore(studio: Studio, path: string): Promise<void> {
  await studio.page.evaluate(
    async (json) => {
      const values = JSON.parse(json, (_, value: { Uint8Array?: string } | null) =>
        value?.Uint8Array === undefined
          ? value
          : Uint8Array.from(atob(value.Uint8Array), (byte) => byte.charCodeAt(0)),
      ) as Record<string, unknown>;
      const opening = indexedDB.open("monopage-studio");
      await new Promise((done) => (opening.onsuccess = done));
      const transaction = opening.result.transaction("values", "readwrite");
      for (const [key, value] of Object.entries(values))
        transaction.objectStore("values").put(value, key);
      await new Promise((done) => (transaction.oncomplete = done));
    },
    readFileSync(path, "utf8"),
  );
  await studio.reload();
}

studioTest("the settings, files and edits of release 1.1 open whole", async (studio, folder) => {
  await restore(studio, `${cases}/studio.json`);
  // The user had opened a font and a picture, inverted 光 and the picture, and chosen `msb`.
  folder.write("words.bdf", readFileSync(`${cases}/words.bdf`));
  folder.write("words.pbm", readFileSync(`${cases}/words.pbm`));
  folder.write("old.h", readFileSync(`${cases}/stored_c_words.h`));
  folder.write("src/main.c", 'const char* s = "大";\n');
  const bytesOf = (command: string) => {
    folder.run(`monopage ${command} --bit-order msb -o expected.bin`);
    return folder.read("expected.bin");
  };
  const second = bytesOf("text 大 --font words.bdf");
  const expected = {
    text: Buffer.concat([bytesOf("text 光 --font words.bdf --invert"), second]),
    picture: Buffer.of(0x7f, 0xff, 0xff),
    project: second,
    decode: bytesOf("image words.pbm"),
  };
  for (const [job, bytes] of Object.entries(expected)) {
    await studio.choose("job", job);
    assert.deepEqual(await sameAsNative(studio, folder), bytes, job);
  }
});
