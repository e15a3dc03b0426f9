#include "model/anvil/Differences.h"
#include "model/anvil/Loading.h"
#include "model/check/Inspector.h"
#include "model/exchange/arma/ModelCfg.h"
#include "tests/support/Graphs.h"
#include "tests/support/ModelFiles.h"

#include <QRegularExpression>
#include <QStringEncoder>

using namespace rigsmith;
using namespace rigsmith::anvil;
using namespace rigsmith::test;

namespace {

/// Turns a clean text, with LF for its line ends, into a file.
using Form = std::function<QByteArray(QString)>;
using Forms = std::map<QString, Form>;

Form replacing(const QString& pattern, const QString& replacement)
{
    return [=](QString text) {
        if (!text.contains(QRegularExpression(pattern)))
            throw std::runtime_error("The text lacks " + pattern.toStdString());
        return text.replace(QRegularExpression(pattern), replacement).toUtf8();
    };
}

/// What an editor may do to any text.
Forms textForms()
{
    Forms forms{{"CR LF", replacing("\n", "\r\n")},
                {"CR", replacing("\n", "\r")},
                {"blank lines first", replacing("^", "\r\n \r\n")}};
    for (const auto encoding :
         {QStringConverter::Utf8, QStringConverter::Utf16LE, QStringConverter::Utf16BE}) {
        for (const QString mark : {"", "\uFEFF"})
            forms[QStringConverter::nameForEncoding(encoding) +
                  QString(mark.isEmpty() ? "" : " with a mark")] = [=](const QString& text) {
                return QByteArray(QStringEncoder(encoding)(mark + text));
            };
    }
    return forms;
}

Forms markupForms()
{
    Forms forms = textForms();
    forms.insert({
        {"no declaration", replacing(R"(<\?xml[^>]*>)", "")},
        {"a code page declared", replacing("encoding=\"[^\"]*\"", "encoding=\"windows-1252\"")},
        {"comments anywhere", replacing(">(?=[^>]*<)", "><!-- <a b='c'> -->")},
        {"attributes reordered", replacing("(<\\w+) (\\w+=\"[^\"]*\") (\\w+=\"[^\"]*\")", R"(\1 \3  \2 )")},
        {"single quotes", replacing("\"", "'")},
        {"one line", replacing("\n *", "")},
        {"a code page in a comment",
         [](const QString& text) { return text.toUtf8().replace("?>", "?><!-- \xE9\xFF -->"); }},
    });
    return forms;
}

Forms skeletonForms()
{
    Forms forms = markupForms();
    forms.insert({
        {"flags in capitals", replacing("(?i)>false<", ">FALSE<")},
        {"flags in lower case", replacing("(?i)>false<", ">false<")},
        {"exponents", replacing(R"(>0\.5<)", ">5E-01<")},
        {"minus zero", replacing(">0<", ">-0<")},
        {"spaces around values", replacing(">([^<>\\s][^<>]*)<", "> \\1\t<")},
        {"decimal commas", replacing("(?<=\\d)\\.(?=\\d[^\"]*?<)", ",")},
    });
    return forms;
}

void addRowsFor(const Forms& forms)
{
    QTest::addColumn<QString>("form");
    for (const auto& [name, form] : forms)
        QTest::newRow(qPrintable(name)) << name;
}

QString cleanSkeleton(Dialect dialect)
{
    SkeletonBuilder builder = smallRig();
    builder.addBone("耳 ухо 🦊", 0, {{0.5, 0, 0}});
    builder.addModifier(1, "BallJointBoneModifier").set("AirFriction", 0.5);
    builder.addModifier(2, "CompressBoneModifier").set("UseRotation", false);
    return textOf(builder.build(dialect)).remove('\r');
}

} // namespace

/// Files as people save them give what a clean one gives, and save back in their own form.
class FileFormsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void skeletons_data() { addRowsFor(skeletonForms()); }
    void skeletons()
    {
        QFETCH(QString, form);
        const Form save = skeletonForms().at(form);
        for (const Dialect dialect : {Dialect::Standard, Dialect::Schema}) {
            const QString text = cleanSkeleton(dialect);
            Document clean = skeletonFrom(text);
            Document document = must(parseSkeleton(save(text)));
            QCOMPARE(document.toBytes(), save(text));
            QCOMPARE(outlineOf(document), "Root(A(B) C 耳 ухо 🦊)");
            const auto differences = differencesBetween(clean, document);
            QVERIFY2(
                differences.empty(),
                qPrintable(differences.empty() ? "" : differences[0].field + ' ' + *differences[0].after));
            QCOMPARE(codesOf(check::Inspector().inspect(document)), QStringList());
            for (Document* edited : {&clean, &document})
                set(*edited, "A/Modifiers/0/Mass", "7.25");
            QCOMPARE(document.toBytes(), save(textOf(clean)));
        }
    }

    void graphs_data() { addRowsFor(markupForms()); }
    void graphs()
    {
        QFETCH(QString, form);
        const Form save = markupForms().at(form);
        const QString text =
            "<?xml version=\"1.0\" encoding=\"utf-8\"?>\n" +
            graphText(stateText("Été", "<Speed min='0,5' max=' 2E+00 '/>", {}, {}, "allowSelect='TRUE'") +
                          hubText("待"),
                      linkText("Été", "待"))
                .replace('\'', '"');
        const xml::Document document = must(graph::parseGraph(save(text)));
        QCOMPARE(document.toBytes(), save(text));
        const auto graph = graph::compile(document);
        QCOMPARE(messagesOf(graph->problems), "");
        QCOMPARE(graph->state(graph->findState("Été")).links.size(), 1U);
        QVERIFY(graph->findState("待") != graph::StateId::None);
    }

    void configsAndNameLists_data() { addRowsFor(textForms()); }
    void configsAndNameLists()
    {
        QFETCH(QString, form);
        const Form save = textForms().at(form);
        const ModelFolder folder;
        const auto config = must(exchange::arma::loadModelCfg(folder.put(
            "模型/MODEL.CFG",
            save(
                "// Kosti\n#define TOP \"čelo\"\nclass CfgSkeletons {\nclass S { skeletonBones[] = {TOP, \"\", \"耳\", TOP}; };\n};"))));
        QCOMPARE(config.warnings, QStringList());
        QCOMPARE(config.skeletons.at(0).bones.at(1).name + config.skeletons[0].bones[1].parent, "耳čelo");

        NameList names;
        QCOMPARE(must(names.add(save("# Kosti\n čelo \n\n耳"))), 2);
        QCOMPARE(names.nameOf(hashOf(QString("čelo"))) + names.nameOf(hashOf(QString("耳"))), "čelo耳");
    }

    void aCodePageInANameIsNamedAsTheCause()
    {
        const ModelFolder folder;
        const auto warningsFor = [&](const QByteArray& comment, const QByteArray& name) {
            const QByteArray text = "// " + comment +
                                    "\nclass CfgSkeletons { class S { skeletonBones[] = {\"" + name +
                                    "\", \"\"}; }; };";
            return must(exchange::arma::loadModelCfg(folder.put("model.cfg", text))).warnings.join(' ');
        };
        QCOMPARE(warningsFor("\xE8", "a"), "");
        VERIFY_CONTAINS(warningsFor("a", "\xE8"), "not UTF-8");
        QCOMPARE(must(NameList().add("# \xE8\na")), 1);
        VERIFY_CONTAINS(errorOf(NameList().add("a\n\xE8")), "encoding");
        const Document skeleton =
            must(parseSkeleton(cleanSkeleton(Dialect::Standard).toUtf8().replace("\"A\"", "\"\xE8\"")));
        QVERIFY(codesOf(check::Inspector().inspect(skeleton)).contains("guessed-encoding"));
        const auto graph = must(graph::parseGraph(graphText(hubText("A")).toUtf8().replace("Speed", "\xE8")));
        VERIFY_CONTAINS(graph.encodingNote(), "code page");
    }

    void numbersThatAreNotFiniteAreReportedAndKept()
    {
        for (const QString spelling : {"NaN", "Infinity", "-Infinity", "∞", "-∞"}) {
            const QString text =
                cleanSkeleton(Dialect::Schema).replace("\"AirFriction\">0.5", "\"AirFriction\">" + spelling);
            const Document document = skeletonFrom(text);
            QCOMPARE(codesOf(check::Inspector().inspect(document)), QStringList("non-finite"));
            QCOMPARE(textOf(document), text);
        }
    }

    /// A file is decoded in pieces, and a character may lie across the end of one.
    void longTextsSurviveAtEveryAlignment()
    {
        for (const QString padding : {"", "a", "aa", "aaa"}) {
            for (const QString character : {"🦊", "\uFEFF", "é"}) {
                const QString text = "<a>" + padding + character.repeated(70'000) + "</a>";
                const QByteArray bytes = QStringEncoder(QStringEncoder::Utf16BE)(text);
                QVERIFY(must(decode(bytes)).utf8 == text.toUtf8());
                QVERIFY(encode(text.toStdString(), {Charset::Utf16BigEndian}) == bytes);
            }
        }
    }
};

RIGSMITH_TEST(FileFormsTest)
#include "FileFormsTest.moc"
