#pragma once

#include <QByteArrayList>

#include <span>

class QRandomGenerator;

// What the fuzzer runs, and FuzzTest too.
namespace rigsmith::fuzz {

struct Target {
    const char* name;
    /// Reads `input` and uses what was read. Throws where a promise is broken, and returns whether it was
    /// read.
    bool (*run)(const QByteArray& input);
    QByteArrayList (*seeds)();
    bool isMarkup = false;
};

std::span<const Target> targets();

QByteArrayList skeletonSeeds();
QByteArrayList blobSeeds();
QByteArrayList configSeeds();
QByteArrayList p3dSeeds();
QByteArrayList rtmSeeds();
QByteArrayList bvhSeeds();
QByteArrayList pmxSeeds();
QByteArrayList vrmSeeds();
QByteArrayList graphSeeds();

/// Changes a value, or drops or copies an element. Changing bytes would seldom get past the XML parser.
QByteArray mutatedMarkup(QByteArray bytes, QRandomGenerator& random);

} // namespace rigsmith::fuzz
