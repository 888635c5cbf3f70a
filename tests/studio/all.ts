import "./text.test";
import "./pictures.test";
import "./project.test";
import "./decode.test";
import "./preview.test";
import "./editor.test";
import "./stored.test";
import "./page.test";
import "./messages.test";
import { closeAfterTests } from "./harness";

closeAfterTests();
