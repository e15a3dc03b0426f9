#pragma once

#include "model/anvil/Document.h"

#include <benchmark/benchmark.h>

namespace rigsmith::bench {

double secondsOf(const std::function<void()>& work);
double medianOf(std::vector<double> numbers);

/// Times the two in turns, so that a busy moment slows both. The benchmark's time is that of `ours`, and its
/// counter `ratio` is of the two medians. Each returns the seconds that it took.
void compare(benchmark::State& state, const std::function<double()>& ours,
             const std::function<double()>& baseline);

/// A file that lasts until the program ends.
QString temporaryFile(const QString& name, const QByteArray& bytes);
/// The file of test::largeRig, made once.
QString largeRigFile(int bones);

/// 459 bones with the modifiers of Unity's player. Its 105 Wrinkle modifiers move nothing and are left out.
/// Its 15 Reflex modifiers are not simulated, so orientation constraints take their place: 202 solvers in
/// all.
anvil::Document playerLikeRig();

} // namespace rigsmith::bench
