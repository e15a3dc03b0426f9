#include "tests/fuzz/Targets.h"
#include "tests/support/Fixtures.h"

#include <QRandomGenerator>

using namespace rigsmith;

/// Keeps the fuzzer's seeds readable, and runs each target briefly.
class FuzzTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void seedsAreReadAndTheirMutantsKeepEveryPromise_data()
    {
        QTest::addColumn<int>("position");
        for (int position = 0; const fuzz::Target& target : fuzz::targets())
            QTest::newRow(target.name) << position++;
    }
    void seedsAreReadAndTheirMutantsKeepEveryPromise()
    {
        QFETCH(int, position);
        const fuzz::Target& target = fuzz::targets()[size_t(position)];
        const QByteArrayList seeds = target.seeds();
        for (const QByteArray& seed : seeds)
            QVERIFY2(target.run(seed), seed.left(3000));
        QRandomGenerator random(1);
        for (int run = 0; run < 300; ++run) {
            QByteArray input = seeds[run % seeds.size()];
            for (int change = 0; change < 3; ++change) {
                if (target.isMarkup)
                    input = fuzz::mutatedMarkup(input, random);
                else
                    input[random.bounded(input.size())] = char(random.bounded(256));
            }
            target.run(input);
        }
    }
};

RIGSMITH_TEST(FuzzTest)
#include "FuzzTest.moc"
