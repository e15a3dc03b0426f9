#include "editor/exchange/ImportDialog.h"

#include "editor/documents/ModelFiles.h"
#include "editor/exchange/ExportDialog.h"
#include "editor/widgets/NumberBox.h"
#include "editor/widgets/Theme.h"
#include "tests/support/ModelFiles.h"

#include <QApplication>
#include <QCheckBox>
#include <QComboBox>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QTimer>

using namespace rigsmith;
using namespace rigsmith::editor;
using namespace rigsmith::test;

namespace {

void choose(const QDialog& dialog, const char* box, const QString& text)
{
    auto* combo = dialog.findChild<QComboBox*>(box);
    combo->setCurrentIndex(combo->findText(text, Qt::MatchContains));
}

QString notesOf(const QDialog& dialog)
{
    return dialog.findChild<QPlainTextEdit*>()->toPlainText();
}

bool canAccept(const QDialog& dialog)
{
    return dialog.findChild<QPushButton*>("accept")->isEnabled();
}

} // namespace

class ImportDialogTest : public QObject {
    Q_OBJECT

    const ModelFolder m_folder;
    const QString m_rig = m_folder.put("rig.gltf", GltfText().with(twoJoints));

private Q_SLOTS:
    void initTestCase()
    {
        applyTheme(ThemeKind::Dark);
        applyStyleSheet();
    }

    void settingsShapeThePreviewAndTheResult()
    {
        ImportDialog dialog(m_rig, loadModelWithProgress(nullptr, m_rig).value(), {});
        QWidget* preview = dialog.findChild<QWidget*>("preview");
        const QImage before = preview->grab().toImage();
        choose(dialog, "up", "+Z");
        QVERIFY(preview->grab().toImage() != before);
        choose(dialog, "dialect", "Standard");
        choose(dialog, "facing", "from +Y");
        dialog.findChild<QCheckBox*>("reaim")->setChecked(true);
        Q_EMIT dialog.findChild<NumberBox*>()->entered(2);
        VERIFY_CONTAINS(notesOf(dialog), "multiplied by 2");

        const Imported result = must(dialog.imported());
        QCOMPARE(result.document->dialect(), Dialect::Standard);
        QVERIFY(isNear(boneOf(*result.document, "Tip").local.position, {2, 0, 0}));
        QVERIFY(isNear(restOf(*result.model.skeleton, "Tip"), {2, 0, 0}));

        Q_EMIT dialog.findChild<NumberBox*>()->entered(0);
        QVERIFY(!canAccept(dialog));
    }

    void anArmatureAndAPoseAreChosen()
    {
        exchange::Model model = must(
            m_folder.load("two.gltf", GltfText().with(R"("skins": [{"joints": [0, 1]}, {"joints": [2, 3]}],
            "nodes": [{"name": "One", "children": [1]}, {"name": "Tip"}, {"name": "Two", "children": [3]}, {"name": "Tip"}])")));
        model.nodePose.assign(4, {unitY});
        const ImportDialog dialog("two.gltf", model, {});
        VERIFY_CONTAINS(notesOf(dialog), "Tip.001");
        choose(dialog, "armature", "Two");
        QCOMPARE(outlineOf(*must(dialog.imported()).document), "Two(Tip)");
        QVERIFY(isNear(boneOf(*must(dialog.imported()).document, "Tip").world.position, Vec3(0)));
        choose(dialog, "pose", "As posed");
        QVERIFY(isNear(boneOf(*must(dialog.imported()).document, "Tip").world.position, 2.0 * unitY));
    }

    void exportOffersANameThatNoFileHas()
    {
        const QString source = m_folder.put("knight.glb", "model");
        m_folder.put("knight_export.glb", "earlier");
        QCOMPARE(freshExportPath(QString(source).replace(".glb", ".xml")),
                 QString(source).replace("knight.glb", "knight_export2.glb"));
    }

    void bonesAreAddedOnlyByTheOperation()
    {
        Document document = smallRig().build(Dialect::Schema);
        ImportDialog dialog(m_rig, loadModelWithProgress(nullptr, m_rig).value(),
                            {&document, "small.xml", idOf(document, "C")});
        choose(dialog, "destination", "small.xml");
        VERIFY_CONTAINS(notesOf(dialog), "put under C");
        QCOMPARE(outlineOf(document), "Root(A(B) C)");
        must(must(dialog.imported()).addBones(document));
        QCOMPARE(outlineOf(document), "Root(A(B) C(Base(Tip)))");
    }

    void armaSkeletonsAndPivotsAreChosen()
    {
        m_folder.put("pivots.p3d", p3dWith({{"a", {0, 1, 0}}}));
        const QString path = m_folder.put("model.cfg", R"(class CfgSkeletons {
            class One { skeletonBones[] = {"a", "", "b", "a"}; pivotsModel = "mod\Pivots.p3d"; };
            class Two { skeletonBones[] = {"c", ""}; }; };)");
        const ImportDialog dialog(path, must(exchange::arma::loadModelCfg(path)), {});
        QVERIFY(isNear(boneOf(*must(dialog.imported()).document, "b").world.position, unitZ));
        choose(dialog, "unplaced", "Skip");
        VERIFY_CONTAINS(notesOf(dialog), "skipped: b.");
        choose(dialog, "skeleton", "Two");
        VERIFY_CONTAINS(notesOf(dialog), "No bone of Two");
        QVERIFY(!canAccept(dialog));
    }

    void readingCanBeCancelled()
    {
        QTimer::singleShot(0, [] { qobject_cast<QDialog*>(QApplication::activeModalWidget())->reject(); });
        QVERIFY(!loadModelWithProgress(nullptr, m_rig));
    }

    void exportOffersWhatThereIs()
    {
        const ExportDialog dialog({.hasMeshes = true, .cycleSeconds = 1.5});
        QVERIFY(dialog.choice().withMeshes && !dialog.choice().wholeCharacter &&
                !dialog.choice().bakeSeconds);
        dialog.findChild<QCheckBox*>("bake")->setChecked(true);
        QCOMPARE(dialog.choice().bakeSeconds, 1.5);
    }
};

RIGSMITH_TEST(ImportDialogTest)
#include "ImportDialogTest.moc"
