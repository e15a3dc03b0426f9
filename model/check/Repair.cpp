#include "model/check/Repair.h"

#include "model/core/Text.h"

#include <QSet>

namespace rigsmith::check {

edit::Outcome repair(anvil::Document& document, const std::function<Problems()>& inspect)
{
    edit::Outcome outcome;
    // A fix outdates the other problems, so they are found anew each time. None is tried twice.
    QSet<QString> tried;
    while (true) {
        const Problems problems = inspect();
        const auto signature = [](const Problem& problem) {
            return QString::number(uint32_t(problem.field.node())) + problem.message;
        };
        const auto next = std::ranges::find_if(problems, [&](const Problem& problem) {
            return &problem.document() == &document && problem.fix && !problem.fix->needsDecision &&
                   !tried.contains(signature(problem));
        });
        if (next == problems.end())
            return outcome;
        tried.insert(signature(*next));
        if (next->fix->apply(document))
            outcome.notes.append(rigsmith::Text::tr("Fixed: %1").arg(next->message));
    }
}

} // namespace rigsmith::check
