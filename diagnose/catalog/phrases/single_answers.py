"""Read one answer in everyday words, such as `rumbling` for a noise, with the complaints' phrase book."""

from diagnose.catalog.phrases.phrase_book import PhraseBook
from diagnose.catalog.phrases.stance import Sentence

_MOST_CHARS = 60


def meaning_of(book: PhraseBook, fact: str, text: str) -> str | None:
    """The one choice that a phrase means, if that phrase uses every word. The fact's name may complete it."""
    if len(text) > _MOST_CHARS or not text.replace("'", "").replace("’", "").replace(" ", "").isalpha():
        return None
    subject = fact.rpartition("_")[2]
    for said in (text, f"{text} {subject}", f"{subject} {text}"):
        sentence = Sentence(book, next(book.speller.sentences(said), []))
        meant = {
            str(hit.phrases.means[fact])
            for hit in sentence.hits
            if len(hit.places) == len(sentence.words) and list(hit.phrases.means) == [fact] and not hit.phrases.only
            if not isinstance(hit.phrases.means[fact], list) and not hit.phrases.hint
        }
        if meant and set(sentence.words) != {subject}:
            return meant.pop() if len(meant) == 1 else None
    return None
