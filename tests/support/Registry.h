#pragma once

#include <QObject>

#include <memory>

namespace rigsmith::test {

using Factory = std::unique_ptr<QObject> (*)();

bool registerTest(const char* name, Factory factory);

/// Runs the class that the first argument names, with the rest as QtTest's arguments. With none, runs all.
int runTests();

bool hasDisplay();

} // namespace rigsmith::test

#define RIGSMITH_TEST(Class)                                                                                 \
    static const bool isRegistered##Class =                                                                  \
        rigsmith::test::registerTest(#Class, [] { return std::unique_ptr<QObject>(new (Class)); });
