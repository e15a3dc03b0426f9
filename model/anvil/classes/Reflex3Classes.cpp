#include "model/anvil/classes/Reflex3Rows.h"

namespace rigsmith::anvil::rows {

std::vector<ClassInfo> reflex3Classes()
{
    std::vector<ClassInfo> classes{
        constraint(
            "Reflex3Block",
            Text::tr(
                "A constraint in Mirage's container. The layout of its body is unknown, so only its header can be edited."),
            {}),
        plainClass("Reflex3ConstraintCommon", Evidence::NameOnly, Text::tr("When it runs."),
                   {whole("SortDepth", 0, Text::tr("Lower numbers run first.")),
                    whole("LOD", 0,
                          Text::tr("The level of detail up to which it runs. The preview always runs it."))}),
        plainClass(
            "Reflex3Record", ours,
            Text::tr("A record of a type whose meaning is unknown. What is not shown is kept byte for byte."),
            {moved(), targets()}),
        plainClass("Reflex3Unread", ours,
                   Text::tr("Bytes that could not be read for certain. They are kept as they are."), {}),
    };
    for (const auto group : {reflex3PhysicsClasses, reflex3DriverClasses})
        std::ranges::move(group(), std::back_inserter(classes));
    return classes;
}

} // namespace rigsmith::anvil::rows
