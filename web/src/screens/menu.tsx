import { Choices, useTyped } from "../parts/controls";
import type { MenuView } from "../views";

export function Menu({ view }: { view: MenuView }) {
  const [text, type] = useTyped(view.typed ?? "", "type");
  return (
    <div class="column">
      {view.typed !== null && (
        <input
          type="search"
          aria-label="Search"
          placeholder="Search"
          value={text}
          onInput={(event) => type(event.currentTarget.value)}
        />
      )}
      <p class="note" role="status">
        {view.note}
      </p>
      <Choices choices={view.choices} />
    </div>
  );
}
