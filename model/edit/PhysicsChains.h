#pragma once

#include "model/anvil/Document.h"

#include <unordered_map>

// Physics constraints must run from root to tip: a link that runs before the one above it moves another way.
namespace rigsmith::edit {

/// A Physics constraint that runs before the one above it, if there is one.
std::optional<reflex3::Constraint> firstMisorderedLink(const anvil::Document& document);
/// Moves records, or raises a SortDepth, until there is none.
void sortChains(anvil::Document& document);

/// The ChainDepth for a new record on `bone`.
int64_t chainDepthFor(const anvil::Document& document, const anvil::Bone& bone);

/// How the chains stood before an edit.
struct ChainOutline {
    bool wasInOrder = true;
    std::unordered_map<BoneId, int>
        depths; ///< How many bones lie between each link and the top of its chain.
};

/// `bones` are those that the constraints describe.
ChainOutline outlineOfChains(const anvil::Document& document, const anvil::BoneTable& bones);
/// After links have come, gone or changed places: shifts each ChainDepth as far as its link has shifted, and
/// keeps the order if there was one.
void restoreChains(anvil::Document& document, const ChainOutline& before);

} // namespace rigsmith::edit
