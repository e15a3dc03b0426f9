#include "model/character/Character.h"
#include "model/examples/Examples.h"
#include "model/pose/Motions.h"
#include "tests/support/Fixtures.h"

using namespace rigsmith;
using namespace rigsmith::test;

class TrotTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void theHoundMovesItsLegsInDiagonalPairs()
    {
        const Document hound = examples::hound(Dialect::Schema);
        const auto skeleton = character::Character::alone(hound).skeleton();
        const auto walk = pose::makeMotion(pose::Motion::Walk, *skeleton);
        double widestStep = 0;
        for (int frame = 0; frame < 40; ++frame) {
            std::vector local(skeleton->restLocal().begin(), skeleton->restLocal().end());
            walk->sample(walk->duration() * frame / 40, local);
            const pose::Skeleton posed = skeleton->withRest(local);
            const auto at = [&](const QString& bone) {
                return posed.restGlobal()[posed.find(bone)].position;
            };
            const double hind = at("LeftHindPaw").x - at("RightHindPaw").x;
            const double fore = at("LeftForePaw").x - at("RightForePaw").x;
            if (std::min(std::abs(hind), std::abs(fore)) > 0.1)
                QVERIFY(hind * fore < 0);
            widestStep = std::max(widestStep, std::min(std::abs(hind), std::abs(fore)));
            for (const char* paw : {"LeftHindPaw", "RightHindPaw", "LeftForePaw", "RightForePaw"})
                QVERIFY(at(paw).z > -0.03);
        }
        // A leg of 0.55 m that swings 0.28 radians each way.
        QVERIFY(widestStep > 2 * 0.55 * std::sin(0.28) * 0.9);
    }
};

RIGSMITH_TEST(TrotTest)
#include "TrotTest.moc"
