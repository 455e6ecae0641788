// A number pad with unit buttons. It only joins text: Python reads it, and says what it understood.

import { useLayoutEffect, useRef, useState } from "preact/hooks";

const KEYS = [..."789⌫456/123-.0␣"];
const NAMES: Record<string, string> = { "⌫": "Delete", "/": "Slash", "-": "Minus or to", ".": "Point", "␣": "Space" };

interface Props {
  label: string;
  example: string;
  text: string;
  units: string[];
  echo: preact.ComponentChildren;
  type: (text: string) => void;
}

export function Pad({ label, example, text, units, echo, type }: Props) {
  const [keyboard, setKeyboard] = useState(false);
  const input = useRef<HTMLInputElement>(null);
  const unit = units.find((symbol) => text.endsWith(` ${symbol}`)) ?? "";
  const number = unit ? text.slice(0, -unit.length - 1) : text;
  const join = (digits: string, symbol: string) => type(symbol ? `${digits} ${symbol}` : digits);
  const press = (key: string) => join(key === "⌫" ? number.slice(0, -1) : number + key.replace("␣", " "), unit);

  useLayoutEffect(() => {
    if (!keyboard && !matchMedia("(hover: hover)").matches) return;
    input.current?.blur(); // a phone chooses its keyboard as the field gains focus
    input.current?.focus();
  }, [keyboard]);

  return (
    <>
      <input
        ref={input}
        class="reading"
        aria-label={label}
        value={text}
        placeholder={example}
        inputMode={keyboard ? "text" : "none"}
        autocomplete="off"
        autocapitalize="off"
        onInput={(event) => type(event.currentTarget.value)}
      />
      {echo}
      <div class="units">
        {units.map((symbol) => (
          <button type="button" key={symbol} aria-pressed={symbol === unit} onClick={() => join(number, symbol)}>
            {symbol}
          </button>
        ))}
      </div>
      <div class="pad">
        {KEYS.map((key) => (
          <button type="button" key={key} aria-label={NAMES[key]} onClick={() => press(key)}>
            {key === "␣" ? <small>space</small> : key}
          </button>
        ))}
        <button type="button" aria-pressed={keyboard} onClick={() => setKeyboard(!keyboard)}>
          <small>abc</small>
        </button>
      </div>
    </>
  );
}
