#include "model/dressing/Dress.h"

#include "model/check/CharacterRules.h"
#include "model/check/Inspector.h"
#include "model/dressing/TuneStage.h"
#include "tests/support/Characters.h"
#include "tests/support/Fixtures.h"
#include "tests/support/Garments.h"
#include "tests/support/SkirtCheck.h"

using namespace rigsmith;
using namespace rigsmith::dressing;
using namespace rigsmith::test;
using anvil::Game;

Q_DECLARE_METATYPE(SkirtCut)
Q_DECLARE_METATYPE(Game)

class DressTest : public QObject {
    Q_OBJECT

    const SharedSkeleton m_biped = standingBiped();

    DressOrder orderFor(const SkirtCut& cut, Game game = Game::Syndicate) const
    {
        return {.basePath = "/base.xml",
                .body = wornModel(capsuleBody(m_biped, 12), "/body.glb"),
                .garment = wornModel(skirtMesh(m_biped, cut), "/skirt.glb"),
                .game = game};
    }

    /// A small ring and a short search.
    DressOrder quickOrder(const SkirtCut& cut = {.around = 32, .rows = 8}) const
    {
        DressOrder order = orderFor(cut);
        order.counts = {10, 2};
        order.tries = 30;
        return order;
    }

    static Package dressed(const DressOrder& order)
    {
        return must(dress(
            bipedBase(order.game < Game::Unity ? anvil::FieldSet::BeforeUnity : anvil::FieldSet::Syndicate),
            order));
    }

    static SkirtCheck checked(const Package& package, int frameRate = 60, double pace = 1)
    {
        return checkSkirt(package.files.planFor(package.files.character()), package.skins.front(), frameRate,
                          pace);
    }

    static QStringList valuesOf(const Document& addOn, std::initializer_list<const char*> fields)
    {
        QStringList values;
        for (const auto bones = addOn.bones(); const anvil::Bone& bone : *bones) {
            for (const char* field : bone.modifiers.isEmpty() ? std::initializer_list<const char*>() : fields)
                values.append(get(addOn, bone.name + "/Modifiers/0/" + field));
        }
        return values;
    }

private Q_SLOTS:
    void otherShapesStayOutOfTheLegs_data()
    {
        QTest::addColumn<SkirtCut>("cut");
        QTest::addColumn<Game>("game");
        QTest::addColumn<double>("mostClipping");
        const SkirtCut pleated{.pleats = 0.12, .around = 96, .rows = 8};
        const SkirtCut narrow{.waist = {0.12, 0.2}, .hem = {0.14, 0.22}, .around = 48, .rows = 12};
        const SkirtCut mini{.length = 0.28, .hem = {0.2, 0.26}, .around = 48, .rows = 8};
        for (const auto& [name, cut] : {std::pair("pleated", pleated), {"narrow", narrow}, {"short", mini}}) {
            QTest::addRow("%s, Syndicate", name) << cut << Game::Syndicate << 0.02;
            QTest::addRow("%s, Odyssey", name) << cut << Game::Odyssey << 0.1;
        }
        const SkirtCut coat{.length = 0.65, .opening = 30, .slit = 0.6, .around = 48, .rows = 12};
        QTest::newRow("coat, AC4") << coat << Game::Ac4 << 0.05;
        QTest::newRow("pleated, AC2") << pleated << Game::Ac2 << 0.1;
        QTest::newRow("short, Mirage") << mini << Game::Mirage << 0.1;
    }

    void otherShapesStayOutOfTheLegs()
    {
        QFETCH(SkirtCut, cut);
        QFETCH(Game, game);
        QFETCH(double, mostClipping);
        DressOrder order = orderFor(cut, game);
        order.tries = 60;
        const Package package = dressed(order);
        const SkirtCheck check = checked(package);
        qInfo() << check.text();
        QVERIFY(check.clipping <= mostClipping);
        QVERIFY(check.sag < 0.01);
        QVERIFY(check.lift < 0.5);
        QVERIFY(check.swing > 0.02 * cut.length);

        const character::Character character = package.files.character();
        QCOMPARE(codesOf(check::checkCharacter(character, {game, anvil::GameChoice::Basis::Chosen},
                                               package.files.planFor(character))),
                 QStringList());
        QCOMPARE(codesOf(check::Inspector().inspect(package.files.addOn())), QStringList());
    }

    void theSameInputGivesTheSameSettingsOnBothSides()
    {
        const auto fields = {"ConstraintAngle", "MechanicalFriction", "AirFriction", "CollisionRadius",
                             "LocalPitchOft"};
        const Package package = dressed(quickOrder());
        QCOMPARE(valuesOf(dressed(quickOrder()).files.addOn(), fields),
                 valuesOf(package.files.addOn(), fields));
        for (const QString field : fields) {
            for (const auto& [left, right] :
                 {std::pair("Skirt_01_1", "Skirt_10_1"), {"Skirt_04_2", "Skirt_07_2"}})
                VERIFY_NEAR(fieldAt(package.files.addOn(), left + ("/Modifiers/0/" + field)).number(),
                            fieldAt(package.files.addOn(), right + ("/Modifiers/0/" + field)).number(), 2e-3);
        }
    }

    void aLivelySkirtSwingsMoreThanACalmOne()
    {
        DressOrder order = quickOrder();
        order.tries = 60;
        order.liveliness = 0;
        const double calm = checked(dressed(order)).swing;
        order.liveliness = 1;
        const double lively = checked(dressed(order)).swing;
        QVERIFY2(lively > 1.2 * calm, qPrintable(QString("%1 and %2").arg(calm).arg(lively)));
    }

    void lockedValuesStay()
    {
        DressOrder order = quickOrder();
        order.tries = 1;
        Package package = dressed(order);
        Document& addOn = package.files.addOn();
        for (const auto bones = addOn.bones(); const anvil::Bone& bone : *bones) {
            if (!bone.modifiers.isEmpty()) {
                set(addOn, bone.name + "/Modifiers/0/MechanicalFriction", "1.75");
                set(addOn, bone.name + "/Modifiers/0/LocalPitchOft", "0");
            }
        }
        const auto locked = {"MechanicalFriction", "AirFriction", "ConstraintAngle"};
        const QStringList before = valuesOf(addOn, locked);
        const QByteArray ragdoll = package.files.companions.back().toBytes();
        QVERIFY(checked(package).sag > 0.05);

        order.garment.source = package.scene.meshes.back();
        const Package tuned =
            must(tuneStage({.contents = package.scene,
                            .files = std::move(package.files),
                            .meshes = {order.body, order.garment}},
                           {.locks = {.cones = true, .frictions = true, .capsules = true}, .tries = 15}));
        QCOMPARE(valuesOf(tuned.files.addOn(), locked), before);
        QCOMPARE(tuned.files.companions.back().toBytes(), ragdoll);
        QVERIFY(checked(tuned).sag < 0.01);
    }

    void aCapeHangsFromTheChest()
    {
        const Package package = dressed(quickOrder({.top = 1.45,
                                                    .length = 0.9,
                                                    .waist = {0.14, 0.2},
                                                    .hem = {0.3, 0.33},
                                                    .opening = 200,
                                                    .around = 24}));
        const Document& addOn = package.files.addOn();
        QCOMPARE((*addOn.bones())[0].name, "Spine2");
        QCOMPARE(addOn.bones()->size(), 21);
        QVERIFY(checked(package).sag < 0.01);
    }

    void garmentsThatDoNotFitAreRefusedOrNoted()
    {
        const auto errorFor = [&](const SkirtCut& cut) {
            return errorOf(dress(bipedBase(), quickOrder(cut)));
        };
        VERIFY_CONTAINS(errorFor({.top = 5}), "skirt.glb: The garment is 2.7");
        VERIFY_CONTAINS(errorFor({.length = 0.15, .waist = {0.03, 0.05}, .hem = {0.04, 0.06}}),
                        "100% of the garment is inside");
        VERIFY_CONTAINS(errorFor({.top = 1.25, .length = 0.2}),
                        "Nothing of the garment hangs below the hips");

        DressOrder order = quickOrder({.waist = {0.08, 0.15}});
        order.tries = 1;
        VERIFY_CONTAINS(dressed(order).notes.join('\n'), "is inside the body at rest");
        order = quickOrder({.opening = 20, .slit = 1.1});
        order.tries = 1;
        VERIFY_CONTAINS(dressed(order).notes.join('\n'), "in 2 loose pieces");
    }

    void aMissIsToldWithItsPlace()
    {
        DressOrder order = quickOrder({.length = 0.8});
        order.counts = {2, 1};
        order.tries = 1;
        const QString notes = dressed(order).notes.join('\n');
        VERIFY_CONTAINS(notes, "of the rigid clipping is left, where the aim was 5%. It is worst in");
        VERIFY_CONTAINS(notes, " s, near ");
    }

    void cancellingEndsIt()
    {
        double last = 0;
        const auto result = dress(bipedBase(), quickOrder(), Progress([&](double share) {
                                      last = share;
                                      return share < 0.2;
                                  }));
        QVERIFY(!result && result.error().isCancellation);
        QVERIFY(last < 0.3);
    }
};

RIGSMITH_TEST(DressTest)
#include "DressTest.moc"
