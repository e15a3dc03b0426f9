#pragma once

#include "model/examples/Sculptor.h"

namespace rigsmith::examples {

struct Person {
    Paint skin{"Skin", 0xE0B08C};
    Paint hair{"Hair", 0x4A2C1C};
    Paint top{"Top", 0xE8E0CE};
    Paint legs{"Trousers", 0x3B3F4A};
    Paint boots{"Boots", 0x5A3A24};
    double girth = 1; ///< Times that of character::addBiped's body.
    double head = 1;  ///< The same.
};

/// Models a clothed body on a skeleton that has the bones of character::addBiped, and stands on the ground.
void sculpt(Sculptor& sculptor, const Person& person);

} // namespace rigsmith::examples
