#include "model/core/Files.h"
#include "model/edit/Lists.h"
#include "model/edit/Prototypes.h"
#include "model/examples/Examples.h"
#include "tests/support/Audit.h"
#include "tests/support/Fixtures.h"

#include <QDir>
#include <QTemporaryDir>

using namespace rigsmith;
using namespace rigsmith::anvil;
using namespace rigsmith::edit;
using namespace rigsmith::test;

namespace {

QStringList valuesIn(const Field& modifier)
{
    QStringList values;
    visitFields(modifier, [&](const Field& field) {
        if (field.name() != "Owner")
            values.append(QString::fromUtf8(field.name()) + '=' + displayValue(field.type(), field.value()));
    });
    return values;
}

} // namespace

class ModifierEditTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void everyClassIsAddedCopiedAndRemoved_data() { addDialectRows(); }
    void everyClassIsAddedCopiedAndRemoved()
    {
        QFETCH(Dialect, dialect);
        const QStringList names{"BallJoint",
                                "Hinge",
                                "HingeVector",
                                "Pendulum",
                                "SpringBox",
                                "PositionConstraint",
                                "OrientationConstraint",
                                "RotationConstraint",
                                "SplineConstraint",
                                "MaxLookAt",
                                "AnvilLookAt",
                                "LookAt",
                                "Follow",
                                "Roll",
                                "Compress",
                                "Stretch",
                                "RotationExpression",
                                "RotationPaste",
                                "FX"};
        for (const QString& name : names) {
            Document document = smallRig().build(dialect);
            const QByteArray before = document.toBytes();
            must(addModifier(document, idOf(document, "A"), must(findModifierClass(document, name))));
            const Field added = fieldAt(document, "A/Modifiers/0");
            QCOMPARE(shortClassName(added.className()), name);
            visitFields(added,
                        [](const Field& field) { QVERIFY(field.info() && !field.info()->help.isEmpty()); });

            Document other =
                smallRig().build(dialect == Dialect::Schema ? Dialect::Standard : Dialect::Schema);
            must(pasteModifier(other, idOf(other, "C"), copyModifier(added)));
            must(pasteModifier(document, idOf(document, "B"), copyModifier(fieldAt(other, "C/Modifiers/0"))));
            QCOMPARE(valuesIn(fieldAt(document, "B/Modifiers/0")), valuesIn(added));
            QCOMPARE(audit(document.toBytes()) + audit(other.toBytes()), QStringList());
            for (const char* path : {"A/Modifiers/0", "B/Modifiers/0"})
                must(removeItem(document, fieldAt(document, path)));
            QCOMPARE(document.toBytes(), before);
        }
    }

    void onlyAnInferredSpellingGetsANote()
    {
        Document document = smallRig().build(Dialect::Schema);
        QCOMPARE(must(addModifier(document, idOf(document, "A"), "BallJointBoneModifier")).notes,
                 QStringList());
        for (const char* bone : {"A", "B"}) {
            const Outcome outcome = must(addModifier(document, idOf(document, bone), "SpringBoxModifier"));
            VERIFY_CONTAINS(outcome.notes.join(' '), "SpringBoxModifier.Stiffness");
            QCOMPARE(outcome.caveats.size(), size_t(1));
        }
        QCOMPARE(get(document, "B/Modifiers/0/BoxMax"), "2.05,0.05,0.05,0");
    }

    void aNewModifierIsClonedWherePossible()
    {
        const Document real = altered(examples::sword(Dialect::Schema), "<Float Name=\"LagFactor\">",
                                      "<Curve Name=\"Novel\">1 2</Curve><Float Name=\"LagFactor\">");
        const QTemporaryDir folder;
        QVERIFY(QDir(folder.path()).mkdir("deeper"));
        must(saveFile(folder.filePath("deeper/real.XML"), real.toBytes()));
        must(saveFile(folder.filePath("junk.xml"), "<Skeleton"));

        Document document = smallRig().build(Dialect::Schema);
        QCOMPARE(must(addModifier(document, idOf(document, "A"), "HingeBoneModifier",
                                  prototypesInFolder(folder.path())))
                     .notes,
                 QStringList());
        must(addModifier(document, idOf(document, "C"), "HingeBoneModifier"));
        QCOMPARE(get(document, "C/Modifiers/0/Novel"), "1 2");
        QCOMPARE(get(document, "C/Modifiers/0/Owner"), "C");
        QCOMPARE(audit(document.toBytes()), QStringList());

        Document standard = smallRig().build(Dialect::Standard);
        VERIFY_CONTAINS(errorOf(pasteModifier(standard, idOf(standard, "A"),
                                              copyModifier(fieldAt(real, "P_Sword_Tag/Modifiers/0")))),
                        "Novel");
    }

    void pastedLinksGoByName()
    {
        Document source = smallRig().build(Dialect::Schema);
        must(addModifier(source, idOf(source, "A"), "MaxLookAtBoneModifier"));
        set(source, "A/Modifiers/0/LookAtBone", "B");
        set(source, "A/Modifiers/0/UpNode", "Root");
        Document hound = examples::hound(Dialect::Standard);
        VERIFY_CONTAINS(
            must(pasteModifier(hound, idOf(hound, "Skull"), copyModifier(fieldAt(source, "A/Modifiers/0"))))
                .notes.join(' '),
            "no bone B");
        QCOMPARE(get(hound, "Skull/Modifiers/0/UpNode"), "Root");
        QCOMPARE(get(hound, "Skull/Modifiers/0/LookAtBone"), "null");
    }

    void aPastedModifierGetsThisGamesFields()
    {
        Document unity = examples::hound(Dialect::Schema);
        Document older = smallRig().build(Dialect::Schema);
        VERIFY_CONTAINS(
            must(pasteModifier(older, idOf(older, "A"), copyModifier(fieldAt(unity, "Tail_01/Modifiers/0"))))
                .notes.join(' '),
            "ConstraintAngleZ");
        QVERIFY(!fieldAt(older, "A/Modifiers/0")["LiteRagdoll"]);
        must(pasteModifier(unity, idOf(unity, "Skull"), copyModifier(fieldAt(older, "A/Modifiers/0"))));
        QCOMPARE(valuesIn(fieldAt(unity, "Skull/Modifiers/0")),
                 valuesIn(fieldAt(unity, "Tail_01/Modifiers/0")));
    }

    void aHingesTwoAxisFieldsStayInStep()
    {
        Document document = examples::sword(Dialect::Standard);
        set(document, "P_Sword_Tag/Modifiers/0/AxisConstraintType", "AxisY");
        QCOMPARE(get(document, "P_Sword_Tag/Modifiers/0/LocalAxisConstraint"), "0,1,0,0");
    }

    void aNewConstraintHasPointersAndTheFieldsOfItsGame()
    {
        Document older = smallRig().build(Dialect::Schema);
        Document unity = smallRig(FieldSet::Unity).build(Dialect::Schema);
        for (Document* document : {&older, &unity}) {
            must(addModifier(*document, idOf(*document, "A"), "PositionConstraintBoneModifier"));
            VERIFY_CONTAINS(textOf(*document), R"(Name="Targets" Type="ObjectPtr")");
            VERIFY_CONTAINS(textOf(*document), R"(Type="ConstraintTarget" PointerType="Inlined")");
        }
        QCOMPARE(get(older, "A/Modifiers/0/KeepInitialOffset/0"), "false");
        QVERIFY(!fieldAt(older, "A/Modifiers/0")["Offset"]);
        QCOMPARE(get(unity, "A/Modifiers/0/Offset"), "0,0,0,0");

        set(unity, "A/Modifiers/0/KeepInitialOffset", "true");
        must(pasteModifier(older, idOf(older, "B"), copyModifier(fieldAt(unity, "A/Modifiers/0"))));
        QCOMPARE(get(older, "B/Modifiers/0/KeepInitialOffset/0"), "true");
        QVERIFY(!fieldAt(older, "B/Modifiers/0")["Offset"]);
        must(pasteModifier(unity, idOf(unity, "B"), copyModifier(fieldAt(older, "B/Modifiers/0"))));
        QCOMPARE(get(unity, "B/Modifiers/0/KeepInitialOffset"), "true");
        QCOMPARE(get(unity, "B/Modifiers/0/Offset"), "0,0,0,0");
    }
};

RIGSMITH_TEST(ModifierEditTest)
#include "ModifierEditTest.moc"
