#pragma once

#include "model/anvil/reflex3/Constraints.h"
#include "model/character/Cast.h"
#include "model/edit/Operation.h"

namespace rigsmith::edit {

/// Whether a Physics constraint that is added to this file has its Damping, or its WindFactor.
bool physicsStores(const Document& document, anvil::Game game, std::string_view field);

/// Why a constraint of that type cannot be added to this file, if it cannot.
Result<> checkCanAdd(const Document& document, reflex3::Type type, anvil::Game game);

/// Adds a constraint that moves `bone` and names no other, with physics kept in order from root to tip. In
/// XML it has the table's values, and the spelling of one of its type in this file or in `prototypes`, or
/// else ours with a note; in an older blob it is a Physics record. A file with no Reflex3 data gets the store
/// that the cast's game uses.
Result<Outcome> addConstraint(Document& document, BoneId bone, reflex3::Type type,
                              const character::Cast& cast, std::span<const Document* const> prototypes = {});

/// Where the constraint that was just added to `bone` is among constraintsOf.
size_t positionOfAdded(const Document& document, NameHash bone, reflex3::Type type);

/// For other operations. A constraint may store it twice.
void setSortDepth(Document& document, const reflex3::Constraint& constraint, int64_t depth);

/// Moves a constraint of the XML store to the end of a ConstraintList.
Result<Outcome> moveIntoList(Document& document, const anvil::Field& constraint, const anvil::Field& list);

/// For other operations: brings the constraints in step with all that has happened to the bones since
/// `before`.
void followBones(Document& document, const anvil::BoneTable& before, Outcome& outcome);

/// For other operations: points a BoneInfo at a bone, with its parent and matrices.
void pointAt(Document& document, const anvil::Field& info, NameHash bone, const character::Cast& cast = {});

/// For other operations: makes a pose driver say rightly whether each socket is its target's parent.
void updateSocketFlags(Document& document, const reflex3::Constraint& constraint);

/// For other operations: empties the XML store's state buffers, so that the game rebuilds them.
void clearStateBuffers(Document& document);

} // namespace rigsmith::edit
