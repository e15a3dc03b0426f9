#pragma once

#include "editor/documents/Workspace.h"
#include "editor/dressing/GarmentContext.h"
#include "model/rigging/Capsules.h"

// The collision files that an add-on's BallJoints lead to, as documents of the Workspace.
namespace rigsmith::editor {

/// The first ID that the add-on's BallJoints have as CommonData, or None.
ObjectId commonDataOf(const anvil::Document& addOn);

/// All that its BallJoints lead to, open or on disk.
std::vector<const anvil::Document*> companionsOf(Scene& scene, const anvil::Document& addOn);

/// The subject's LiteRagdoll file, whether it is open or on disk. Null where there is none.
const anvil::Document* ragdollOf(Scene& scene);

/// Gives a companion a tab, so that it can be edited, and stays on the current one. Null where it cannot be
/// found or read, which the user is told.
OpenDocument* openCompanion(const GarmentContext& context, ObjectId id);

/// Adds new companions of the subject, and stays on it. Call it in the step that links them: once that is
/// undone, they no longer ask to be saved.
void addCompanions(Workspace& workspace, rigging::CollisionFiles files);

/// After `addOn` was saved: saves its open companions too. A new one goes beside it.
void saveCompanionsOf(const OpenDocument& addOn, const GarmentContext& context);

} // namespace rigsmith::editor
