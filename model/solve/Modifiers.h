#pragma once

#include "model/anvil/Games.h"
#include "model/solve/SettingsReader.h"

namespace rigsmith::solve {

using Readings = std::vector<std::shared_ptr<const Reading>>;

/// Reads a character's modifiers. Kept between edits, it reads again only those that an edit may have
/// changed, and hands out the same objects for the others.
class ModifierReader {
public:
    /// By SolvingPriority, then depth, then bone, then place in the bone's list, as the game runs them.
    /// Nothing is sorted by dependency.
    Readings read(const character::Character& character, const anvil::GameProfile& game,
                  const character::CompanionFinder& companions);

private:
    /// What a bone's modifiers are always read from.
    struct Basis {
        uint64_t revision = 0;
        int joint = -1;
        std::optional<Vec3> childOffset;

        bool operator==(const Basis&) const = default;
    };

    struct OfBone {
        int part = 0;
        int bone = 0;
        Basis basis;
        Status::Inputs inputs; ///< Of them all.
        int64_t priority = 0;
        Readings modifiers;
    };

    /// What the companion finder was asked, and its answer.
    struct Lookup {
        ObjectId id;
        const anvil::Document* from;
        const anvil::Document* found;
        xml::Revision revision;
    };

    /// Returns whether any outline has changed.
    bool listBones(const character::Character& character);
    /// Returns whether any look-up would now end otherwise, and then forgets them all.
    bool forgetOutdatedLookups(const character::Character& character,
                               const character::CompanionFinder& companions);
    const anvil::Document* lookUp(ObjectId id, const anvil::Document& from,
                                  const character::CompanionFinder& companions);
    static void readBone(OfBone& bone, const character::Character& character, const anvil::GameProfile& game,
                         const character::CompanionFinder& companions);

    std::vector<uint64_t> m_outlines; ///< Of the character's parts.
    std::vector<const anvil::Document*> m_documents;
    std::optional<anvil::Game> m_game;
    std::vector<OfBone> m_bones;
    std::vector<Lookup> m_lookups;
};

} // namespace rigsmith::solve
