import { batch } from "@preact/signals";
import { FileButton } from "../controls/FileButton";
import { Icon, IconButton } from "../controls/Icon";
import { OptionField } from "../controls/OptionField";
import { Problems } from "../controls/Problems";
import { catalogue } from "../converter/converter";
import { download } from "../output/saving";
import { editedFont, editedGlyphs, forgetGlyph, hasOtherEdits } from "../state/edits";
import { missingCharacters } from "../state/problems";
import { addedFonts, option, setOption } from "../state/settings";
import { t } from "../words/language";
import { fontTitle } from "../words/names";
import {
  addInstalledFont,
  installedFonts,
  listInstalledFonts,
  offersInstalledFonts,
} from "./installed-fonts";
import { openFonts, whileReading } from "./intake";

export const typefaceFields = ["font", "size", "ascent", "bold"];

function FontChoices() {
  return (
    <>
      <optgroup label={t("Built in", "内置字体")}>
        {catalogue.fonts.map(({ name, cell }) => (
          <option key={name} value={name}>
            {fontTitle(name, cell)}
          </option>
        ))}
      </optgroup>
      {addedFonts.value.length > 0 && (
        <optgroup label={t("Opened", "已打开")}>
          {addedFonts.value.map(({ name }) => (
            <option key={name}>{name}</option>
          ))}
        </optgroup>
      )}
    </>
  );
}

function chooseFont(name: string): void {
  const isBuiltIn = catalogue.fonts.some((font) => font.name === name);
  const installed = installedFonts.value?.get(name);
  if (installed) {
    whileReading(addInstalledFont(installed));
    return;
  }
  batch(() => {
    setOption("font", name === catalogue.fonts[0]?.name ? "" : name);
    // It has only one size, which the measures made for another size would not fit.
    if (isBuiltIn && option("size"))
      for (const each of ["size", "ascent", "em"]) setOption(each, "");
  });
}

/** The browser keeps each opened font, and a Chinese one is large. */
function CloseFont() {
  const name = option("font");
  const added = addedFonts.value.find((font) => font.name === name);
  if (!added) return null;
  const close = () => {
    const question = t(
      "This font is only in this page. Close it?",
      "这个字体只保存在本页面里，要关闭吗？",
    );
    if (added.file.isMade && !confirm(question)) return;
    batch(() => {
      if (option("fallback") === name) setOption("fallback", "");
      chooseFont(catalogue.fonts[0]?.name ?? "");
      addedFonts.value = addedFonts.value.filter((font) => font.name !== name);
    });
  };
  return (
    <IconButton
      id="close-font"
      icon="close"
      label={t("Close this font", "关闭这个字体")}
      onClick={close}
    />
  );
}

function FontField() {
  const unopened = [...(installedFonts.value?.keys() ?? [])].filter(
    (family) => !addedFonts.value.some(({ name }) => name === family),
  );
  return (
    <label class="field">
      <span>{t("Font", "字体")}</span>
      <select
        id="option-font"
        value={option("font") || catalogue.fonts[0]?.name}
        onInput={(event) => chooseFont(event.currentTarget.value)}
      >
        <FontChoices />
        {unopened.length > 0 && (
          <optgroup label={t("Installed", "系统字体")}>
            {unopened.map((family) => (
              <option key={family}>{family}</option>
            ))}
          </optgroup>
        )}
      </select>
    </label>
  );
}

function FallbackField() {
  if (missingCharacters.value.size === 0 && !option("fallback")) return null;
  return (
    <label class="field">
      <span>{t("Font for missing characters", "备用字体（用于缺字）")}</span>
      <select
        id="option-fallback"
        value={option("fallback")}
        onInput={(event) => setOption("fallback", event.currentTarget.value)}
      >
        <option value="">{t("None", "无")}</option>
        <FontChoices />
      </select>
    </label>
  );
}

function InstalledFontsNote() {
  const count = installedFonts.value?.size;
  if (count === undefined) return null;
  return (
    <p class="hint" role="status">
      {count > 0
        ? t(`The list now has ${count} installed fonts.`, `已把 ${count} 种系统字体加入列表。`)
        : t(
            "The browser gave no fonts. Open a font file instead.",
            "浏览器没有提供系统字体，请改为打开字体文件。",
          )}
    </p>
  );
}

/** The built-in fonts may go into any firmware, but a font from elsewhere may not. */
function LicenceNote() {
  const isAdded = (name: string) => addedFonts.value.some((font) => font.name === name);
  if (!isAdded(option("font")) && !isAdded(option("fallback"))) return null;
  return (
    <p class="hint">
      {t(
        "Check this font's licence before you ship it. WenQuanYi (GPL), AR PL UMing and most fonts of Windows do not suit closed firmware.",
        "用于产品之前请确认字体的许可证。文泉驿（GPL）、文鼎 AR PL UMing 和 Windows 自带的大多数字体不适合闭源固件。",
      )}
    </p>
  );
}

function discardGlyph(code: number): void {
  const character = String.fromCodePoint(code);
  const question = t(`Discard your edit of ${character}?`, `要放弃对“${character}”的修改吗？`);
  if (confirm(question)) forgetGlyph(code);
}

function EditedGlyphs() {
  const glyphs = editedGlyphs.value?.glyphs;
  if (!glyphs) {
    const note = t(
      "Your edited glyphs return with the font and size that they were made for.",
      "换回原来的字体和字号，修改就会恢复。",
    );
    return hasOtherEdits.value ? <p class="hint">{note}</p> : null;
  }
  return (
    <div class="field">
      <span>{t("Edited glyphs", "修改过的字")}</span>
      <div class="chips">
        {glyphs.map(({ code }) => (
          <span class="chip" key={code}>
            {String.fromCodePoint(code)}
            <IconButton
              icon="close"
              label={t("Discard this edit", "放弃这个字的修改")}
              onClick={() => discardGlyph(code)}
            />
          </span>
        ))}
        <button id="save-bdf" class="quiet" onClick={() => void editedFont.value?.then(download)}>
          <Icon name="download" />
          {t("Save as BDF", "存为 BDF")}
        </button>
      </div>
    </div>
  );
}

export function Typeface() {
  return (
    <>
      <div class="row">
        <FontField />
        <CloseFont />
      </div>
      <div class="row">
        <FileButton
          id="open-font"
          label={t("Font file…", "字体文件…")}
          pick="files"
          onFiles={(files) => whileReading(openFonts(files))}
        />
        {offersInstalledFonts && (
          <button id="installed-fonts" onClick={() => void listInstalledFonts()}>
            {t("Installed fonts", "系统字体")}
          </button>
        )}
      </div>
      <InstalledFontsNote />
      <LicenceNote />
      <Problems fields={["font"]} />
      <div class="row">
        <OptionField name="size" label={t("Size", "字号")} />
        <OptionField name="ascent" />
        <OptionField name="bold" />
      </div>
      <Problems fields={["size", "ascent", "bold"]} />
      <FallbackField />
      <EditedGlyphs />
    </>
  );
}
