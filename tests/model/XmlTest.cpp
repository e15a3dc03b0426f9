#include "model/core/Text.h"
#include "model/xml/Editing.h"
#include "model/xml/Parser.h"
#include "tests/support/Fixtures.h"

#include <QStringEncoder>

using namespace rigsmith;
using namespace rigsmith::test;

namespace {

constexpr xml::NodeId root = xml::Document::root();

xml::Document parsed(const QByteArray& bytes)
{
    return must(xml::Document::fromBytes(bytes));
}

} // namespace

class XmlTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void savesTheBytesThatItLoaded_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        const QString text =
            "\r\n<?xml version='1.0' encoding='utf-16'?>\n<?pi x?><!-- é -->\r<a  b = '1>' >&#65;<![CDATA[<]]>😀<c/><d\n></d ></a>\n<!-- end -->";
        for (const auto encoding :
             {QStringConverter::Utf8, QStringConverter::Utf16LE, QStringConverter::Utf16BE}) {
            for (const auto flag : {QStringConverter::Flag::Default, QStringConverter::Flag::WriteBom})
                QTest::addRow("encoding %d, flag %d", int(encoding), int(flag))
                    << QByteArray(QStringEncoder(encoding, flag)(text));
        }
        QTest::newRow("code page in a comment") << QByteArray("<a><!-- caf\xE9 --></a>");
        QTest::newRow("external DTD") << QByteArray("<!DOCTYPE a SYSTEM 'missing.dtd'><a/>");
        const QString pairAtPieceEnd = "<a>" + QString(32764, 'x') + "😀</a>";
        QTest::newRow("long UTF-16") << QByteArray(QStringEncoder(QStringConverter::Utf16LE)(pairAtPieceEnd));
    }

    void savesTheBytesThatItLoaded()
    {
        QFETCH(QByteArray, bytes);
        QCOMPARE(parsed(bytes).toBytes(), bytes);
    }

    void refusesWithLineAndCause_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<int>("line");
        QTest::addColumn<QString>("cause");
        QTest::newRow("empty") << QByteArray() << 1 << "empty";
        QTest::newRow("only a mark") << QByteArray("\xFF\xFE") << 1 << "empty";
        QTest::newRow("mismatch") << QByteArray("\n\n<a>\r\n<b>\r</a>") << 5 << "<b> from line 4";
        QTest::newRow("cut short") << QByteArray("<a>\n<b>1") << 2 << "cut short";
        QTest::newRow("ampersand") << QByteArray("<a>\n& </a>") << 2 << "Malformed";
        QTest::newRow("code page under a mark")
            << QByteArray("\xEF\xBB\xBF<a>\n<b n='caf\xE9'/></a>") << 2 << "encoding";
        QTest::newRow("entity") << QByteArray("<!DOCTYPE a [<!ENTITY e SYSTEM 'other.txt'>]><a>&e;</a>") << 1
                                << "DTD";
        QTest::newRow("half a pair") << QByteArray("<\0a\0>\0\n\0\0\xD8<\0", 12) << 2 << "UTF-16";
        QTest::newRow("odd length") << QByteArray("<\0a\0/\0>", 7) << 1 << "UTF-16";
        QTest::newRow("too deep") << QByteArray("<a>").repeated(xml::maxDepth + 1) << 1 << "nested";
        QTest::newRow("too deep at an empty tag")
            << QByteArray("<a>").repeated(xml::maxDepth) + "<b/>" << 1 << "nested";
    }

    void refusesWithLineAndCause()
    {
        QFETCH(QByteArray, bytes);
        QFETCH(int, line);
        QFETCH(QString, cause);
        const auto document = xml::Document::fromBytes(bytes);
        VERIFY_CONTAINS(errorOf(document), cause);
        QCOMPARE(document.error().line, line);
    }

    void readsTextAndAttributes()
    {
        const auto document = parsed("<a t='&lt;&#x263A;\"' u = \"'\">1<!-- c -->&amp;<![CDATA[&lt;]]></a>");
        QCOMPARE(toQString(document.text(root)), "1&&lt;");
        QCOMPARE(toQString(document.attribute(root, "t")), "<☺\"");
        QCOMPARE(toQString(document.attribute(root, "u")), "'");
        QVERIFY(!document.rawAttribute(root, "v"));
    }

    void editsLeaveTheirSurroundings()
    {
        auto document = parsed("<a  x='1'   y='2' > 5 <!-- keep --></a>");
        xml::setTrimmedText(document, root, "<6");
        xml::setAttribute(document, root, "x", "it's");
        xml::removeAttribute(document, root, "y");
        xml::setAttribute(document, root, "z", "3");
        QCOMPARE(document.toBytes(), "<a  x='it&apos;s' z='3' > &lt;6 <!-- keep --></a>");
    }

    void newElementsLookLikeTheirNeighbours_data()
    {
        QTest::addColumn<QByteArray>("before");
        QTest::addColumn<QByteArray>("after");
        QTest::newRow("tabs") << QByteArray("<a k='1'>\n\t<l/>\n</a>")
                              << QByteArray(
                                     "<a k='1'>\n\t<l>\n\t\t<i n='v'>\n\t\t\t<j/>\n\t\t</i>\n\t</l>\n</a>");
        QTest::newRow("two spaces")
            << QByteArray("<a>\r\n  <l />\r\n</a>")
            << QByteArray("<a>\r\n  <l>\r\n    <i n=\"v\">\r\n      <j />\r\n    </i>\r\n  </l>\r\n</a>");
        QTest::newRow("one line") << QByteArray("<a><l/></a>")
                                  << QByteArray("<a><l><i n=\"v\"><j/></i></l></a>");
    }

    void newElementsLookLikeTheirNeighbours()
    {
        QFETCH(QByteArray, before);
        QFETCH(QByteArray, after);
        auto document = parsed(before);
        const xml::NodeId list = document.childWithTag(root, "l");
        const xml::NodeId item = xml::insert(document, xml::lastIn(document, list),
                                             {.tag = "i", .attributes = {{"n", "v"}}, .children = {{"j"}}});
        QCOMPARE(document.toBytes(), after);
        xml::remove(document, item);
        QCOMPARE(document.toBytes(), before);
    }

    void commentsOutliveTheElementAfterThem()
    {
        auto document = parsed("<a>\n  <!-- one -->\n  <b/>\n  <c/>\n</a>");
        xml::remove(document, document.childWithTag(root, "b"));
        QCOMPARE(document.toBytes(), "<a>\n  <!-- one -->\n  <c/>\n</a>");
    }

    void aPatchUndoesAndRedoesAndStaysSmall()
    {
        const QByteArray before = "<a>" + QByteArray("<b>1</b>").repeated(500) + "</a>";
        auto document = parsed(before);
        const xml::NodeId first = document.node(root).firstChild;
        xml::setText(document, first, "2");
        xml::setText(document, first, "3");
        xml::insertCopy(document, xml::lastIn(document, root), first);
        const QByteArray after = "<a><b>3</b>" + QByteArray("<b>1</b>").repeated(499) + "<b>3</b></a>";
        xml::Patch patch = document.takePatch();
        QCOMPARE(patch.states.size(), size_t(3));
        document.toggle(patch);
        QCOMPARE(document.toBytes(), before);
        document.toggle(patch);
        QCOMPARE(document.toBytes(), after);

        xml::removeChildren(document, root);
        document.rollBack();
        QCOMPARE(document.toBytes(), after);
    }

    void aCodePageIsReadAndKept_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("text");
        QTest::addColumn<bool>("isGuessed");
        const auto declaring = [](const QByteArray& name) {
            return "<?xml version='1.0' encoding='" + name + "'?>";
        };
        QTest::newRow("declared") << declaring("windows-1251") + "<a>\xE4\xE0</a>" << "да" << false;
        QTest::newRow("two bytes a letter") << declaring("Shift_JIS") + "<a>\x95\x5C</a>" << "表" << false;
        QTest::newRow("undeclared") << QByteArray("<a>\x80\xE9</a>") << "€é" << true;
        QTest::newRow("declared wrongly") << declaring("utf-16") + "<a>\xE9</a>" << "é" << true;
        QTest::newRow("saved again as UTF-8")
            << declaring("windows-1252") + "<a>\xC3\xA9</a>" << "é" << false;
        QTest::newRow("plain so far") << declaring("windows-1252") + "<a>e</a>" << "e" << false;
    }

    void aCodePageIsReadAndKept()
    {
        QFETCH(QByteArray, bytes);
        QFETCH(QString, text);
        QFETCH(bool, isGuessed);
        xml::Document document = parsed(bytes);
        QCOMPARE(toQString(document.text(root)), text);
        QCOMPARE(!document.encodingNote().isEmpty(), isGuessed);
        QCOMPARE(document.toBytes(), bytes);

        xml::setAttribute(document, root, "n", "é尾😀");
        const xml::Document reread = parsed(document.toBytes());
        QCOMPARE(toQString(reread.attribute(root, "n")), "é尾😀");
        QCOMPARE(toQString(reread.text(root)), text);
    }
};

RIGSMITH_TEST(XmlTest)
#include "XmlTest.moc"
