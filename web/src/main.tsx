import { render } from "preact";
import { App } from "./app";
import { assess, status } from "./engine";

render(<App />, document.body);
addEventListener("beforeunload", (event) => status.unsaved && event.preventDefault());
Object.assign(window, { diagnose: { assess } });
