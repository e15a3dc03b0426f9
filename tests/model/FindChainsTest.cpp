#include "model/porting/FindChains.h"

#include "model/anvil/Names.h"
#include "model/porting/Names.h"
#include "tests/support/ModelFiles.h"
#include "tests/support/PmxDraft.h"

#include <QRandomGenerator>

using namespace rigsmith;
using namespace rigsmith::porting;
using namespace rigsmith::test;
using exchange::Model;

namespace {

/// With a vertex 5 cm below each joint, but for those whose names have "bare" in them.
Model weighted(const Doll& doll)
{
    Model model{.skeleton = doll.skeleton()};
    pose::Mesh mesh{.skeleton = model.skeleton};
    for (int joint = 0; joint < model.skeleton->size(); ++joint) {
        if (model.skeleton->name(joint).contains("bare"))
            continue;
        mesh.positions.emplace_back(model.skeleton->restGlobal()[joint].position - 0.05 * unitZ);
        mesh.influences.emplace_back().add(uint16_t(joint), 1);
    }
    mesh.bindAtRest();
    model.meshes.push_back(std::make_shared<const pose::Mesh>(std::move(mesh)));
    return model;
}

FoundChains chainsOf(const Model& model, const ChainChoices& choices = {})
{
    return findChains(model, model.boneMap(*anvilBiped()), choices);
}

FoundChain named(const FoundChains& found, const QString& name)
{
    const auto chain = std::ranges::find(found.chains, name, &FoundChain::name);
    return chain != found.chains.end() ? *chain : throw std::runtime_error("No chain " + name.toStdString());
}

void addSkirt(Doll& doll, const QString& stem, const QString& parent, int panels)
{
    for (int panel = 0; panel < panels; ++panel) {
        const Vec3 out = glm::angleAxis(2 * pi * panel / panels, unitZ) * unitX;
        doll.addChain(stem + QString::number(panel) + '_', parent, 0.15 * out + 0.95 * unitZ,
                      0.03 * out - 0.12 * unitZ, 3);
    }
}

} // namespace

class FindChainsTest : public QObject {
    Q_OBJECT

    ModelFolder m_folder;

private Q_SLOTS:
    void namesTellTheKind()
    {
        using enum ChainKind;
        for (const auto& [name, kind] : {std::pair("J_Sec_Hair1_03", Hair),
                                         {"左後A髪1_1", Hair},
                                         {"前髪2", Fringe},
                                         {"HairFront.L", Fringe},
                                         {"ponytail01", Hair},
                                         {"ｽｶｰﾄ_0_1", Skirt},
                                         {"すそ3", Skirt},
                                         {"尾1", Tail},
                                         {"左耳毛", Ears},
                                         {"髪飾りA", Accessory},
                                         {"Earring_L", Accessory},
                                         {"J_Sec_L_Bust1", Breast},
                                         {"右袖", Sleeves},
                                         {"マント", Cloak}})
            QVERIFY2(chainKindNamedBy(name) == kind, name);
        for (const char* name : {"Forearm", "Detail", "SwingBone", "Bone.001"})
            QVERIFY2(!chainKindNamedBy(name), name);
        for (const ChainKind kind : allChainKinds)
            QVERIFY(chainKindWithKey(keyOf(kind)) == kind);
    }

    void withoutNamesThePlaceTellsTheKind()
    {
        Doll doll;
        addSkirt(doll, "p", "Hips", 40);
        doll.addChain("a", "Head", {-0.1, 0.1, 1.7}, {0, 0.01, -0.15}, 8);
        doll.addChain("b", "Head", {0.1, 0, 1.75}, {0.01, 0, -0.05}, 2);
        doll.addChain("c", "Head", {0, 0.07, 1.75}, {0, 0.01, 0.08}, 3);
        doll.addChain("d", "Hips", {-0.1, 0, 0.95}, {-0.1, 0, 0}, 4);
        doll.addChain("e", "LeftForeArm", {0, 0.55, 1.38}, {0, 0, -0.1}, 2);
        doll.addChain("f", "Spine2", {-0.12, 0, 1.42}, {-0.02, 0, -0.2}, 4);
        doll.addChain("g", "LeftForeArm", {0, 0.52, 1.44}, {0, 0.07, 0}, 2);
        doll.addChain("Backpack", "Spine2", {-0.15, 0, 1.4}, {0, 0, -0.2}, 2);
        const FoundChains found = chainsOf(weighted(doll).transformed(glm::angleAxis(pi / 2, unitZ), 0.5));
        QCOMPARE(found.chains.size(), size_t(48));
        QVERIFY(!named(found, "Backpack1").isOn);
        using enum ChainKind;
        for (const auto& [name, kind] : {std::pair("a1", Hair),
                                         {"b1", Fringe},
                                         {"c1", Ears},
                                         {"d1", Tail},
                                         {"e1", Sleeves},
                                         {"f1", Cloak}})
            QVERIFY2(named(found, name).kind == kind && named(found, name).isOn, name);
        QCOMPARE(std::ranges::count(found.chains, Skirt, &FoundChain::kind), 40);
        QVERIFY(!named(found, "g1").isOn && !named(found, "g1").remark.isEmpty());
    }

    void forksAndLinksWithoutLengthWork()
    {
        Doll doll;
        doll.addChain("Hair", "Head", {-0.1, 0, 1.7}, {0, 0, -0.1}, 4);
        doll.insertAbove("Hair2", "Same", 0);
        doll.add("bare", "Hair4", {-0.1, 0, 1.33});
        doll.add("Branch", "Hair2", {-0.1, 0.05, 1.55});
        doll.addChain("Ribbon", "Head", {0, 0.1, 1.7}, Vec3(0), 3);
        const Model model = weighted(doll);
        const FoundChains found = chainsOf(model);
        QCOMPARE(found.chains.size(), size_t(3));
        QCOMPARE(named(found, "Hair1").joints.size(), size_t(4));
        QVERIFY(isNear(named(found, "Hair1").tip, Vec3(-0.1, 0, 1.33)));
        const FoundChain branch = named(found, "Branch");
        QVERIFY(branch.isOn && branch.kind == ChainKind::Hair);
        QCOMPARE(found.chains.at(size_t(branch.branchOf)).name, "Hair1");
        QVERIFY(isNear(branch.tip, Vec3(-0.1, 0.05, 1.45)));
        QCOMPARE(named(found, "Ribbon1").joints.size(), size_t(1));
        QVERIFY(isNear(named(found, "Ribbon1").tip, Vec3(0, 0.1, 1.6)));
    }

    void hubsAndHelpersAreToldAndOtherRootsAreAnchored()
    {
        Doll doll;
        doll.add("SkirtRoot", {}, {0, 0, 0.95});
        addSkirt(doll, "p", "SkirtRoot", 4);
        doll.add("Eye_L", "Head", {0.08, 0.03, 1.68});
        const Model model = weighted(doll);
        const FoundChains found = chainsOf(model);
        QCOMPARE(found.chains.size(), size_t(4));
        for (const FoundChain& chain : found.chains)
            QVERIFY(chain.isOn && chain.kind == ChainKind::Skirt &&
                    chain.anchor == model.skeleton->find("Hips"));
        VERIFY_CONTAINS(found.notes.join(' '), "Eye_L, SkirtRoot");
    }

    void ownPhysicsGiveTheSwitchesAndFirstValues()
    {
        Doll doll = dollWithHair();
        doll.addChain("尾", "Hips", {-0.1, 0, 0.95}, {-0.1, 0, 0}, 3);
        const FoundChains found = chainsOf(must(m_folder.load("doll.pmx", pmxOf(doll).bytes())));
        const FoundChain hair = named(found, "髪1");
        QVERIFY(hair.isOn && hair.isFromPhysics && hair.joints.size() == 3);
        VERIFY_NEAR(hair.links[0].cone.value_or(0), glm::degrees(0.3), 1e-4);
        VERIFY_NEAR(hair.links[0].friction.value_or(0), std::log(2), 1e-6);
        QVERIFY(!named(found, "尾1").isOn);
    }

    void choicesOverruleAndFollowersMakeNoLoop()
    {
        Doll doll;
        addSkirt(doll, "Skirt", "Hips", 4);
        doll.add("Branch", "Skirt3_1", {0.1, -0.2, 0.9});
        const Model model = weighted(doll);
        const FoundChains found = chainsOf(model, {{"Skirt0_1", {.kind = ChainKind::Tail, .liveliness = 0.9}},
                                                   {"Skirt1_1", {.follows = "Skirt0_1"}},
                                                   {"Skirt2_1", {.isOn = false}},
                                                   {"Skirt3_1", {.follows = "Branch"}},
                                                   {"Gone", {.isOn = true}}});
        QVERIFY(found.chains[0].kind == ChainKind::Tail && found.chains[0].liveliness == 0.9);
        QVERIFY(!found.chains[1].isOn && found.chains[1].follows == 0 && !found.chains[2].isOn);
        QCOMPARE(found.chains[3].follows, -1);
        QCOMPARE(nearestSwinging(*model.skeleton, found.chains, 3), 0);
        VERIFY_CONTAINS(found.notes.join(' '), "Skirt3_1 stays still");
        VERIFY_CONTAINS(found.notes.join(' '), "no longer has: Gone");
    }

    void physicsAreBorrowedByNameWhateverTheAxes()
    {
        Doll doll;
        doll.addChain("Hair.", "Head", {-0.1, 0, 1.7}, {-0.05, 0, -0.1}, 3);
        Model donor{.skeleton = doll.skeleton()};
        const auto swinging = [&](const char* name) {
            return exchange::SwingingJoint{
                donor.skeleton->find(name), {-0.05, 0, -0.1}, 0.02, exchange::SpringForces{2, 0.4}};
        };
        donor.physics.springs = {{.joints = {swinging("Hair.1"), swinging("Hair.3")}}};
        doll.remove("Hair.3");
        doll["Hair.1"].name = "rig:hair_1";
        QRandomGenerator random(1);
        doll.disguise(random, 2, glm::angleAxis(2.0, unitZ));
        const Model model = must(withPhysicsOf(weighted(doll), donor));
        const exchange::SwingingJoint& first = model.physics.springs.at(0).joints.at(0);
        QVERIFY(isNear(model.skeleton->restGlobal()[first.joint] * first.tail,
                       restOf(*model.skeleton, "Hair.2")));
        VERIFY_CONTAINS(model.notes.join(' '), "not in the model: Hair.3");
        VERIFY_NEAR(named(chainsOf(model), "rig:hair_1").links[0].friction.value_or(0), 9.81 * 0.4 / 4, 1e-6);
        VERIFY_CONTAINS(errorOf(withPhysicsOf(weighted(Doll()), donor)), "None of the joints");

        const QString fbx = m_folder.put("beside/doll.fbx", "x");
        QCOMPARE(physicsFileBeside(fbx), "");
        m_folder.put("beside/another.vrm", "x");
        const QString vrm = m_folder.put("beside/Doll.VRM", "x");
        QCOMPARE(physicsFileBeside(fbx), vrm);
    }

    void namesOfAnyScriptAreReadableAndDiffer()
    {
        for (const auto& [name, ascii] : {std::pair("左前髪１_2", "LeftFringe1_2"),
                                          {"ｻｸﾗ", "Sakura"},
                                          {"Хвост.L", "Khvost_L"},
                                          {"Mèche 2", "Meche_2"},
                                          {"구름", "Gureum"},
                                          {"龘", "U9F98"},
                                          {"123", "Bone123"},
                                          {"x0000ABCD", "Bonex0000ABCD"},
                                          {" ", "Bone"}})
            QCOMPARE(asciiNameOf(name), ascii);
        Doll doll;
        // The last two have the same CRC-32.
        for (const char* name : {"髪", "毛", "Hair_2", "頭", "plumless", "buckeroo"})
            doll.add(name, "Head", Vec3(0));
        const auto base = anvilBiped();
        QSet<uint32_t> hashes;
        for (const QString& name : boneNamesFor(*doll.skeleton(), *base)) {
            QCOMPARE(base->find(anvil::hashOf(name)), -1);
            hashes.insert(uint32_t(anvil::hashOf(name)));
        }
        QCOMPARE(size_t(hashes.size()), doll.joints().size());
    }

    void inRealModelsEveryJointThatSwingsIsInAChain()
    {
        REQUIRE_SHARED();
        for (const QString name : {"Godette_vrm_v4.vrm", "Gene.pmx", "MS_Uka.pmx"}) {
            Model model = sharedModel("characters/" + name);
            const FoundChains own = chainsOf(model);
            QSet<int> listed;
            for (const FoundChain& chain : own.chains) {
                if (chain.isOn)
                    listed.unite({chain.joints.begin(), chain.joints.end()});
            }
            const std::vector<exchange::Spring> springs = std::exchange(model.physics.springs, {});
            for (const exchange::Spring& spring : springs) {
                for (const exchange::SwingingJoint& each : spring.joints)
                    QVERIFY2(listed.contains(each.joint) || model.skeleton->firstChild(each.joint) < 0,
                             qPrintable(model.skeleton->name(each.joint)));
            }
            // Without their physics, the weights and names still find every strand.
            const FoundChains plain = chainsOf(model);
            for (const FoundChain& chain : own.chains) {
                const auto carries = [&](const FoundChain& other) {
                    return other.isOn &&
                           model.skeleton->isInSubtree(chain.joints.back(), other.joints.front());
                };
                QVERIFY2(!chain.isOn || std::ranges::any_of(plain.chains, carries), qPrintable(chain.name));
            }
        }
    }
};

RIGSMITH_TEST(FindChainsTest)
#include "FindChainsTest.moc"
