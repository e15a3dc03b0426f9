#pragma once

#include "model/anvil/Document.h"

// Bones and modifiers on the system's clipboard, so that they pass between two Rigsmiths. What is copied is
// the whole file, since a copy needs its dialect, the bones that it links to and its constraints.
namespace rigsmith::editor {

enum class Copied { Bones, Modifiers };

/// `objects` are of one skeleton, and there is at least one. Other programs get their paths, as text.
void copyToClipboard(Copied kind, const std::vector<anvil::Field>& objects);
bool clipboardHas(Copied kind);

struct Clipping {
    std::unique_ptr<anvil::Document> source;
    std::vector<anvil::Field> objects; ///< Of `source`, and never empty.
};
Result<Clipping> readClipboard(Copied kind);

} // namespace rigsmith::editor
