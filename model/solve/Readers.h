#pragma once

#include "model/solve/SettingsReader.h"

// From fields to solvers.
namespace rigsmith::solve {

struct Reader {
    std::string_view className;
    Solvers (*read)(const SettingsReader& settings);
};

std::span<const Reader> physicsReaders();
std::span<const Reader> constraintReaders();

inline Solvers just(std::unique_ptr<Solver> solver)
{
    Solvers solvers;
    solvers.push_back(std::move(solver));
    return solvers;
}

} // namespace rigsmith::solve
