#include "editor/tree/BoneTreeModel.h"

#include "editor/documents/Workspace.h"
#include "model/examples/Examples.h"
#include "tests/support/Fixtures.h"
#include "tests/support/RandomEdits.h"

#include <QAbstractItemModelTester>
#include <QMimeData>
#include <QSignalSpy>

using namespace rigsmith;
using namespace rigsmith::anvil;
using namespace rigsmith::editor;
using namespace rigsmith::test;

namespace {

QString outlineIn(const QAbstractItemModel& model, const QModelIndex& parent = {})
{
    QStringList parts;
    for (int row = 0; row < model.rowCount(parent); ++row) {
        const QModelIndex index = model.index(row, 0, parent);
        parts.append(index.data().toString() +
                     (model.hasChildren(index) ? '(' + outlineIn(model, index) + ')' : QString()));
    }
    return parts.join(' ');
}

} // namespace

class BoneTreeModelTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void followsRandomEditsAndUndoWithoutResetting()
    {
        Workspace workspace;
        OpenDocument& open =
            workspace.add(std::make_unique<OpenDocument>(examples::hound(Dialect::Schema), QString()));
        BoneTreeModel model(open);
        const QAbstractItemModelTester tester(&model, QAbstractItemModelTester::FailureReportingMode::QtTest);
        const QSignalSpy resets(&model, &QAbstractItemModel::modelReset);
        QRandomGenerator random(11);
        for (int step = 0; step < 120; ++step) {
            open.edit("Edit", randomEdit(*open.bones(), random).operation);
            QCOMPARE(outlineIn(model), outlineOf(open.document()));
        }
        QVERIFY(open.undoStack().count() > 60);
        while (open.undoStack().canUndo()) {
            open.undoStack().undo();
            QCOMPARE(outlineIn(model), outlineOf(open.document()));
        }
        QCOMPARE(resets.count(), 0);
    }

    void renamesAndReparents()
    {
        Workspace workspace;
        OpenDocument& open =
            workspace.add(std::make_unique<OpenDocument>(smallRig().build(Dialect::Standard), QString()));
        BoneTreeModel model(open);
        const auto indexOf = [&](const QString& name) { return model.indexOf(idOf(open.document(), name)); };
        const QPersistentModelIndex b = indexOf("B");
        QVERIFY(model.setData(b, "Tip", Qt::EditRole));
        QVERIFY(!model.setData(b, "C", Qt::EditRole));

        const std::unique_ptr<QMimeData> dragged(model.mimeData({indexOf("A"), b}));
        QVERIFY(!model.canDropMimeData(dragged.get(), Qt::MoveAction, -1, -1, b));
        QVERIFY(model.canDropMimeData(dragged.get(), Qt::MoveAction, -1, -1, indexOf("C")));
        QVERIFY(model.dropMimeData(dragged.get(), Qt::MoveAction, -1, -1, indexOf("C")));
        QCOMPARE(outlineIn(model), "Root(C(A(Tip)))");
        QCOMPARE(b.data().toString(), "Tip");
        QCOMPARE(open.undoStack().count(), 2);
    }

    void aVeryDeepChainIsListedFlat()
    {
        SkeletonBuilder builder(ObjectId{1}, FieldSet::Unity);
        for (int i = 0; i < BoneTreeModel::maxDepth + 10; ++i)
            builder.addBone(QString("Link%1").arg(i), i - 1, {});
        OpenDocument open(builder.build(Dialect::Schema), {});
        const BoneTreeModel model(open);
        QCOMPARE(model.rowCount(model.indexOf((*open.bones())[BoneTreeModel::maxDepth - 1].id)), 10);
    }
};

RIGSMITH_TEST(BoneTreeModelTest)
#include "BoneTreeModelTest.moc"
