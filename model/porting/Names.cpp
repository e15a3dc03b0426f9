#include "model/porting/Names.h"

#include "model/anvil/Names.h"

#include <QRegularExpression>
#include <QSet>

namespace rigsmith::porting {
namespace {

using Table = QHash<QString, QString>;

/// From "a=b c=d".
Table tableOf(const char* pairs)
{
    Table table;
    for (const QString& pair : QString::fromUtf8(pairs).split(u' '))
        table.insert(pair.section(u'=', 0, 0), pair.section(u'=', 1));
    return table;
}

/// Japanese, Chinese and Korean words that are usual in the names of bones.
const Table& words()
{
    static const Table table = tableOf(
        "左=Left 右=Right 前=Front 後=Back 後ろ=Back 后=Back 横=Side 側=Side 侧=Side サイド=Side 中=Middle 上=Upper "
        "下=Lower 内=Inner 外=Outer 先=Tip 根=Root 親=Parent 補=Helper 補助=Helper 捩=Twist 捩り=Twist 連=Link "
        "錘=Ballast 両=Both 大=Large 小=Small 長=Long 长=Long 短=Short "
        "全ての親=Root センター=Centre グルーブ=Groove 腰=Waist 下半身=Hips 上半身=Spine 首=Neck 頭=Head 头=Head 肩=Shoulder "
        "腕=Arm ひじ=Elbow 肘=Elbow 手首=Wrist 手=Hand 足=Leg 脚=Leg ひざ=Knee 膝=Knee 足首=Ankle つま先=Toe 指=Finger "
        "親指=Thumb 人指=Index 人差指=Index 中指=MiddleFinger 薬指=Ring 小指=Little 目=Eye 眼=Eye 眉=Brow 舌=Tongue 歯=Teeth "
        "齿=Teeth 顎=Jaw あご=Jaw 口=Mouth 頬=Cheek 顔=Face 尻=Butt "
        "髪=Hair 髮=Hair 发=Hair 頭髪=Hair 头发=Hair 毛=Hair ヘア=Hair 前髪=Fringe 刘海=Fringe 瀏海=Fringe アホ毛=Cowlick "
        "あほ毛=Cowlick 呆毛=Cowlick くせ毛=Cowlick もみあげ=Sidelock モミアゲ=Sidelock おさげ=Braid 三つ編み=Braid 辫=Braid "
        "ツインテ=Twintail ツインテール=Twintail ポニテ=Ponytail ポニーテール=Ponytail 马尾=Ponytail 馬尾=Ponytail "
        "耳=Ear みみ=Ear ミミ=Ear 尾=Tail 尻尾=Tail 尾巴=Tail しっぽ=Tail シッポ=Tail 胸=Breast 乳=Breast おっぱい=Breast "
        "スカート=Skirt 裙=Skirt 裙子=Skirt 裾=Hem すそ=Hem 下摆=Hem 袴=Hakama エプロン=Apron 袖=Sleeve そで=Sleeve "
        "マント=Cape ケープ=Cape 披风=Cape クローク=Cloak コート=Coat 外套=Coat 上着=Jacket フード=Hood 服=Cloth "
        "リボン=Ribbon 飾=Ornament 飾り=Ornament 饰=Ornament イヤリング=Earring ピアス=Earring 耳环=Earring "
        "ネックレス=Necklace 项链=Necklace ネクタイ=Necktie 领带=Necktie マフラー=Scarf スカーフ=Scarf ベルト=Belt 帯=Sash "
        "带=Sash 紐=Cord ひも=Cord 鈴=Bell 鎖=Chain 羽=Wing 翼=Wing 帽子=Hat 襟=Collar "
        "머리카락=Hair 앞머리=Fringe 치마=Skirt 꼬리=Tail 소매=Sleeve 가슴=Breast 리본=Ribbon 귀=Ear");
    return table;
}

/// Hiragana, Cyrillic, Greek and Latin letters in lower case, without their marks where those are accents.
const Table& letters()
{
    static const Table table = tableOf(
        "あ=a い=i う=u え=e お=o か=ka き=ki く=ku け=ke こ=ko さ=sa し=shi す=su せ=se そ=so た=ta ち=chi つ=tsu て=te と=to "
        "な=na に=ni ぬ=nu ね=ne の=no は=ha ひ=hi ふ=fu へ=he ほ=ho ま=ma み=mi む=mu め=me も=mo や=ya ゆ=yu よ=yo ら=ra り=ri "
        "る=ru れ=re ろ=ro わ=wa を=o ん=n が=ga ぎ=gi ぐ=gu げ=ge ご=go ざ=za じ=ji ず=zu ぜ=ze ぞ=zo だ=da ぢ=ji づ=zu で=de "
        "ど=do ば=ba び=bi ぶ=bu べ=be ぼ=bo ぱ=pa ぴ=pi ぷ=pu ぺ=pe ぽ=po ゔ=vu ぁ=a ぃ=i ぅ=u ぇ=e ぉ=o ゃ=ya ゅ=yu ょ=yo っ= ー= "
        "а=a б=b в=v г=g д=d е=e ж=zh з=z и=i к=k л=l м=m н=n о=o п=p р=r с=s т=t у=u ф=f х=kh ц=ts ч=ch ш=sh щ=shch "
        "ъ= ы=y ь= э=e ю=yu я=ya і=i є=ye α=a β=v γ=g δ=d ε=e ζ=z η=i θ=th ι=i κ=k λ=l μ=m ν=n ξ=x ο=o π=p ρ=r σ=s ς=s "
        "τ=t υ=y φ=f χ=ch ψ=ps ω=o ß=ss æ=ae œ=oe ø=o ł=l đ=d ı=i");
    return table;
}

QString capitalised(const QString& text)
{
    return text.left(1).toUpper() + text.mid(1);
}

/// Unicode numbers the syllables by their first sound, their vowel and their last sound.
QString hangulOf(int syllable)
{
    static const QStringList first = QStringLiteral("g,kk,n,d,tt,r,m,b,pp,s,ss,,j,jj,ch,k,t,p,h").split(u',');
    static const QStringList vowel =
        QStringLiteral("a,ae,ya,yae,eo,e,yeo,ye,o,wa,wae,oe,yo,u,wo,we,wi,yu,eu,ui,i").split(u',');
    static const QStringList last =
        QStringLiteral(",k,k,k,n,n,n,t,l,k,m,l,l,l,p,l,m,p,p,t,t,ng,t,t,k,t,p,t").split(u',');
    return first[syllable / (21 * 28)] + vowel[syllable / 28 % 21] + last[syllable % 28];
}

/// Nothing for a sign that has no spelling here.
std::optional<QString> spellingOf(QChar sign)
{
    const char16_t code = sign.unicode();
    if (code < 0x80)
        return sign.isLetterOrNumber() ? QString(sign) : QStringLiteral("_");
    if (code >= u'가' && code <= u'힣')
        return hangulOf(code - u'가');
    const bool isKatakana = code >= u'ァ' && code <= u'ヴ';
    const QChar lower = isKatakana ? QChar(code - u'ァ' + u'ぁ') : sign.toLower();
    if (const auto found = letters().constFind(QString(lower)); found != letters().cend())
        return sign.isUpper() ? capitalised(*found) : *found;
    if (sign.decompositionTag() == QChar::Canonical)
        return spellingOf(sign.decomposition().front());
    if (sign.isSpace() || sign.isPunct())
        return QStringLiteral("_");
    return std::nullopt;
}

/// The length of the longest known word that `text` starts with, or 0.
qsizetype knownWordAt(QStringView text)
{
    constexpr qsizetype longest = 6;
    qsizetype size = text.front().unicode() < 0x80 ? 0 : std::min(longest, text.size());
    while (size > 0 && !words().contains(text.first(size).toString()))
        --size;
    return size;
}

} // namespace

QString asciiNameOf(const QString& name)
{
    constexpr qsizetype longest = 60;
    const QString plain = name.left(4 * longest).normalized(QString::NormalizationForm_KC);
    QString result;
    bool startsWord = false;
    for (qsizetype i = 0; i < plain.size();) {
        if (const qsizetype size = knownWordAt(QStringView(plain).mid(i)); size > 0) {
            result += words().value(plain.mid(i, size));
            startsWord = true;
            i += size;
            continue;
        }
        const QChar sign = plain[i++];
        const auto spelling = spellingOf(sign);
        const bool hasNoCase = !sign.isLower() && !sign.isUpper();
        if (!spelling)
            result += u'U' + QString::number(uint(sign.unicode()), 16).toUpper();
        else
            result += startsWord || (result.isEmpty() && hasNoCase) ? capitalised(*spelling) : *spelling;
        startsWord = !spelling;
    }
    result = result.split(u'_', Qt::SkipEmptyParts).join(u'_').left(longest);
    // Digits alone, or x and eight of them, would be read as a hash.
    const auto parsed = anvil::parseName(result);
    const bool isName = parsed && result.front().isLetter() && parsed->hash == anvil::hashOf(result);
    return isName ? result : QStringLiteral("Bone") + result;
}

QStringList boneNamesFor(const pose::Skeleton& model, const pose::Skeleton& taken, const QString& prefix)
{
    QStringList names;
    QSet<uint32_t> used;
    QHash<QString, int> lastNumbers;
    for (int joint = 0; joint < model.size(); ++joint) {
        const QString stem = prefix + asciiNameOf(model.name(joint));
        QString name = stem;
        while (used.contains(uint32_t(anvil::hashOf(name))) || taken.find(anvil::hashOf(name)) >= 0)
            name = stem + u'_' + QString::number(++lastNumbers[stem] + 1);
        used.insert(uint32_t(anvil::hashOf(name)));
        names.append(name);
    }
    return names;
}

QStringList wordsIn(const QString& name)
{
    static const QRegularExpression word(QStringLiteral("[A-Z]+(?![a-z])|[A-Z]?[a-z]+"));
    QStringList found;
    for (const QRegularExpressionMatch& match : word.globalMatch(asciiNameOf(name)))
        found.append(match.captured().toLower());
    return found;
}

} // namespace rigsmith::porting
