#pragma once

#include "model/dressing/Package.h"
#include "model/tuning/MotionClipping.h"
#include "model/tuning/Tune.h"

namespace rigsmith::dressing {

/// Clipping in the same motions, before and after some work.
struct Comparison {
    std::vector<tuning::MotionClipping> before;
    std::vector<tuning::MotionClipping> after;

    /// The mean after, as a share of the mean before. 0 where nothing clipped either time.
    double shareLeft() const;
};

/// A note, unless the user chose the game.
void noteGuessedGame(Package& package, const anvil::GameChoice& game);

/// A line for each group: its settings and how it behaves. A note for each that sags or flies up.
void reportTuning(Package& package, const tuning::Job& job, const tuning::Tuned& tuned);

/// A line for each motion, under a heading that has `beforeTitle`, such as "Rigid".
void reportClipping(Package& package, const Comparison& clipping, const QString& beforeTitle);

/// A note, with the amount and the worst place, where more than `aim` of the rigid clipping is left.
void noteMiss(Package& package, const Comparison& clipping, double aim);

} // namespace rigsmith::dressing
