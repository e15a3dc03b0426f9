#include "model/anvil/reflex3/Constraints.h"
#include "model/character/Biped.h"
#include "tests/app/Programs.h"

using namespace rigsmith;
using namespace rigsmith::test;

class PhysicsCliTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aRingIsConvertedAndMadeCloth()
    {
        const Sandbox box;
        anvil::SkeletonBuilder builder(ObjectId(5000), anvil::FieldSet::Syndicate);
        character::addBiped(builder);
        box.put("base.xml", builder.build(Dialect::Schema).toBytes());
        QCOMPARE(box.cli("make-ring base.xml Hips --chains 6 --links 3 -o ring.xml").exitCode, 0);

        QCOMPARE(box.cli("convert-physics ring.xml -o mirage.xml").exitCode, 2);
        VERIFY_CONTAINS(box.cli("convert-physics ring.xml --game mirage -o mirage.xml").err,
                        "Links converted: 18");
        QCOMPARE(box.skeleton("mirage.xml").constraints().size(), 18U);

        VERIFY_CONTAINS(box.cli("make-cloth ring.xml Hips -o cloth.xml").err, "Only Mirage");
        QCOMPARE(box.cli("make-cloth mirage.xml Hips -o cloth.xml").exitCode, 0);
        const Document cloth = box.skeleton("cloth.xml");
        QCOMPARE(cloth.constraints().size(), 1U);
        QCOMPARE(cloth.constraints()[0].field["Quads"].children().size(), size_t(6) * 2 * 4);
    }
};

RIGSMITH_TEST(PhysicsCliTest)
#include "PhysicsCliTest.moc"
