import assert from "node:assert/strict";
import { LANGUAGES, measure } from "../../scripts/measure_encodings.ts";
import { codecNamed } from "../../src/io/encodings.ts";
import { detectEncodings } from "../../src/io/guess/detect.ts";
import { ROOT, Sandbox } from "../support.ts";

const candidatesFor = (text, encoding) =>
  detectEncodings([codecNamed(encoding).encode(`${text}\n`)], false);

Deno.test("Western text is in no doubt, however short", () => {
  const texts = `é|à|ß|5 €|£5|© 2020|20°C|10 m³|½ cup|§ 12|10µF|¡Hola!|nº 5|“quoted”|it’s|• item
« oui »|Zürich|Größe|ÄÖÜäöüß|[a-zäöü]|áéíóú|æøå|AÇÃO|crème brûlée|cœur|Þór Guðmundsson|café\\n
Müller;José;François;Søren;Muñoz|a§b§c|hyvää yötä|perché|Pokémon`.split(/[|\n]/);
  for (const text of texts) {
    assert.deepEqual(candidatesFor(text, "windows-1252"), ["windows-1252"], text);
  }
});

Deno.test("letters that no Western language would put there are not taken for Western", () => {
  const words = {
    "windows-1250": "vytvořit adresář nedědí",
    "windows-1254": "dosyaların değil",
    "windows-1257": "Šalinami ieškoma taškas",
  };
  for (const [encoding, all] of Object.entries(words)) {
    for (const one of all.split(" ")) {
      assert.ok(candidatesFor(one, encoding).includes(encoding), one);
    }
  }
});

Deno.test("a sentence tells its code page", () => {
  const sentences = {
    "windows-1251": "Настройки программы для работы с файлами",
    "KOI8-R": "Настройки программы для работы с файлами",
    "IBM866": "Настройки программы для работы с файлами",
    "windows-1250": "Zażółć gęślą jaźń, są już święta",
    "windows-1254": "Dosya açılamadı, lütfen bağlantıyı değiştirin",
    "Shift_JIS": "設定ファイルを表示します",
    "EUC-JP": "設定ファイルを表示します",
    "EUC-KR": "설정 파일을 열 수 없습니다",
    "GBK": "无法打开用户的配置文件",
    "Big5": "無法開啟使用者的設定檔",
  };
  for (const [encoding, text] of Object.entries(sentences)) {
    assert.deepEqual(candidatesFor(text, encoding), [encoding]);
  }
});

Deno.test("one ideograph is not taken for two Western signs", () => {
  const characters = { Shift_JIS: "表能ソ本日", GBK: "中可表", Big5: "功許" };
  for (const [encoding, all] of Object.entries(characters)) {
    for (const one of all) assert.ok(candidatesFor(one, encoding).includes(encoding), one);
  }
});

Deno.test("a byte far down a file can tell two pages apart", () => {
  const syllables = "на по ра ко то ли ве ни да ме со ва ло де ки ро не та".split(" ");
  const words = syllables.flatMap((first) => syllables.map((second) => first + second)).join(" ");
  assert.deepEqual(candidatesFor(words, "KOI8-U"), ["KOI8-R"]);
  assert.equal(candidatesFor(`${words} Україна`, "KOI8-U")[0], "KOI8-U");
});

Deno.test("numbered copies of a word do not outvote the rest", () => {
  const words = Array.from({ length: 400 }, (_, at) => `który${at}`).join(" ");
  assert.equal(candidatesFor(`${words} będzie są świat`, "ISO-8859-2")[0], "ISO-8859-2");
});

Deno.test("the detector is loaded only for a file that needs it, with any permissions", async () => {
  using box = new Sandbox({ "a.txt": "é\n", "b.txt": codecNamed("cp1251").encode("Привет\n") });
  const loaded = (name) =>
    box.ok(`deno run -A --coverage=c-${name} "$PROJECT/jed.ts" text -l 1 ${name}
      cat c-${name}/*.json | grep -c io/guess/ || true`);

  assert.equal(await loaded("a.txt"), "é\n0\n");
  assert.match(await loaded("b.txt"), /^Привет\n[1-9]/);

  box.write(
    "m.ts",
    `import { createEditor } from "${ROOT}/mod.ts";
    console.log(createEditor({ settings: null }).openFile(null, "b.txt").getLineText(0));`,
  );
  assert.equal(await box.ok("deno run --allow-read=. -E m.ts"), "Привет\n");
});

function hasCatalogue(language) {
  try {
    return Deno.statSync(`/usr/share/locale/${language}/LC_MESSAGES/sed.mo`).isFile;
  } catch {
    return false;
  }
}

const MEASURED = ["windows-1252", "windows-1250", "ISO-8859-2", "windows-1254", "windows-1251"]
  .concat("KOI8-R", "windows-1253", "Shift_JIS", "EUC-JP", "EUC-KR", "GBK", "Big5");

Deno.test("no edit damages real text, and most paragraphs are read", {
  ignore: !MEASURED.every((encoding) => LANGUAGES[encoding].split(" ").every(hasCatalogue)),
}, () => {
  const paragraphs = [];
  for (const encoding of MEASURED) {
    const verdicts = measure(encoding, 3);
    assert.ok(!Object.values(verdicts).flat().includes("damaged"), encoding);
    assert.ok(verdicts.page.every((one) => one === "read" || one === "refused"), encoding);
    paragraphs.push(...verdicts.paragraph);
  }
  assert.ok(paragraphs.filter((one) => one === "read").length > 0.75 * paragraphs.length);
});
