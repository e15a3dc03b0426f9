#include "model/core/Files.h"
#include "tests/fuzz/Targets.h"
#include "tests/support/Fixtures.h"

#include <QCoreApplication>
#include <QDir>
#include <QRandomGenerator>

// libFuzzer's entry points. The first argument is the corpus folder, which is named for its target.

using namespace rigsmith;

namespace {

const fuzz::Target* target = nullptr;

} // namespace

extern "C" size_t LLVMFuzzerMutate(uint8_t* data, size_t size, size_t maxSize);

extern "C" int LLVMFuzzerInitialize(int* argc, char*** argv)
{
    QHashSeed::setDeterministicGlobalSeed();
    const QString path = QString::fromLocal8Bit(*argc > 1 ? (*argv)[1] : "");
    for (const fuzz::Target& candidate : fuzz::targets()) {
        if (QFileInfo(path).fileName().section(u'-', 0, 0) == QLatin1String(candidate.name))
            target = &candidate;
    }
    if (!target)
        qFatal("Give a corpus folder, or a finding, whose name starts with that of a target.");
    if (QFileInfo(path).isDir()) {
        for (int number = 0; const QByteArray& seed : target->seeds())
            test::must(saveFile(QDir(path).filePath(QString("seed-%1").arg(++number)), seed));
    }
    return 0;
}

extern "C" size_t LLVMFuzzerCustomMutator(uint8_t* data, size_t size, size_t maxSize, unsigned seed)
{
    QRandomGenerator random(seed);
    if (!target->isMarkup || random.bounded(4) == 0)
        return LLVMFuzzerMutate(data, size, maxSize);
    const QByteArray mutated =
        fuzz::mutatedMarkup({reinterpret_cast<const char*>(data), qsizetype(size)}, random)
            .left(qsizetype(maxSize));
    std::ranges::copy(mutated, data);
    return size_t(mutated.size());
}

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size)
{
    target->run({reinterpret_cast<const char*>(data), qsizetype(size)});
    return 0;
}
