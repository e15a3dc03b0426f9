#include "model/tuning/Search.h"

#include <nlopt.h>

#include <exception>

namespace rigsmith::tuning {
namespace {

/// Gets each dial as a share of its range, and gives a cost, or nothing to end the search.
using Objective = std::function<std::optional<double>(std::span<const double>)>;

/// Runs Powell's BOBYQA, which fits a bowl to the costs around `shares` and so needs few tries.
void minimise(std::vector<double> shares, double firstStep, const Objective& objective)
{
    const std::unique_ptr<nlopt_opt_s, decltype(&nlopt_destroy)> optimiser(
        nlopt_create(shares.size() > 1 ? NLOPT_LN_BOBYQA : NLOPT_LN_NELDERMEAD, unsigned(shares.size())),
        nlopt_destroy);
    struct Context {
        const Objective& objective;
        nlopt_opt optimiser;
        std::exception_ptr failure;
    } context{objective, optimiser.get(), nullptr};

    const auto call = [](unsigned count, const double* values, double*, void* data) {
        Context& given = *static_cast<Context*>(data);
        try { // Running out of memory must not unwind through C.
            if (const auto cost = given.objective({values, count}))
                return *cost;
        } catch (...) {
            given.failure = std::current_exception();
        }
        nlopt_force_stop(given.optimiser);
        return 0.0;
    };
    nlopt_set_min_objective(optimiser.get(), call, &context);
    nlopt_set_lower_bounds1(optimiser.get(), 0);
    nlopt_set_upper_bounds1(optimiser.get(), 1);
    nlopt_set_initial_step1(optimiser.get(), firstStep);
    nlopt_set_xtol_abs1(optimiser.get(), firstStep / 3);
    double cost = 0;
    nlopt_optimize(optimiser.get(), shares.data(), &cost);
    if (context.failure)
        std::rethrow_exception(context.failure);
}

Settings turned(Settings settings, std::span<const Dial> dials, std::span<const double> shares)
{
    for (size_t i = 0; i < dials.size(); ++i)
        settings.*dials[i].value = std::lerp(dials[i].low, dials[i].high, shares[i]);
    return settings;
}

} // namespace

Result<Settings> search(const Settings& start, std::span<const Dial> dials, int tries,
                        const std::function<double(const Settings&)>& costOf, const Progress& progress)
{
    std::vector<double> best;
    for (const auto& [value, low, high] : dials)
        best.push_back(std::clamp((start.*value - low) / (high - low), 0.0, 1.0));
    double leastCost = INFINITY;
    int done = 0;
    bool isWanted = true;
    const Objective objective = [&](std::span<const double> shares) -> std::optional<double> {
        isWanted = isWanted && progress.reach(size_t(done), size_t(tries));
        if (!isWanted || done == tries)
            return std::nullopt;
        ++done;
        const double cost = costOf(turned(start, dials, shares));
        if (cost < leastCost) {
            leastCost = cost;
            best.assign(shares.begin(), shares.end());
        }
        return std::log(cost); // Flattens the steep walls, which would bend the bowl.
    };
    // Collisions make the cost rough, so a round stops at a small hollow. The next starts wide again from
    // there.
    for (const double firstStep : {0.35, 0.25, 0.3, 0.15, 0.2, 0.1, 0.05}) {
        if (!dials.empty() && isWanted && done < tries)
            minimise(best, firstStep, objective);
    }
    return isWanted ? Result<Settings>(turned(start, dials, best)) : cancelled();
}

} // namespace rigsmith::tuning
