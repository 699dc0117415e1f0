using System.Text.RegularExpressions;
using ScoringService.Filings.Lists;
using ScoringService.Filings.Phrases;

namespace ScoringService.Filings.Books;

/// <summary>What a heading says of a column of a loan list. The later ones are nearer to all that is owed.</summary>
internal enum Meaning
{
    /// <summary>No amount of money: a number, a rate, a term.</summary>
    Detail,

    /// <summary>Money that is not owed: a limit, collateral, a provision, a payment.</summary>
    NotOwed,

    Overdue,
    Interest,

    /// <summary>Another part of what is owed, such as what is not yet due.</summary>
    Part,

    Unknown,

    /// <summary>«Сума кредиту», which is more often what was granted.</summary>
    LoanAmount,

    /// <summary>«Сума».</summary>
    Amount,

    /// <summary>«Разом», of whatever stands beside it.</summary>
    Sum,

    /// <summary>«Залишок».</summary>
    Balance,

    Principal,
    Owed,
    OwedInAll,
}

/// <summary>
/// A heading, read word by word. One with a word that is not known here is never taken in preference to another.
/// </summary>
internal sealed partial record ExposureHeading(Meaning Meaning, bool IsClear)
{
    /// <summary>True for a hryvnia equivalent.</summary>
    public bool IsEquivalent { get; private init; }

    public bool IsInLoanCurrency { get; private init; }

    /// <summary>«Поточна», which beside an overdue part means the rest.</summary>
    public bool IsCurrent { get; private init; }

    /// <summary>«За кредитами», which says nothing of interest or of other products.</summary>
    public bool IsOfLoans { get; private init; }

    /// <summary>True for debt that may or may not be within another column's, such as interest or leasing.</summary>
    public bool IsOtherDebt { get; private init; }

    /// <summary>True when amounts are in hryvnias, whatever the loan's currency.</summary>
    public bool NamesHryvnia { get; private init; }

    public StatedUnit? Unit { get; private init; }

    public static ExposureHeading Of(string heading)
    {
        var words = Words.Of(CamelHump().Replace(heading, " ").Replace('_', ' '));
        var isEquivalent = Equivalent().IsMatch(words);
        var namesHryvnia = isEquivalent || Hryvnia().IsMatch(words);
        var isInLoanCurrency = !isEquivalent && LoanCurrency().IsMatch(words);

        // These name the currency, and leave the unit open.
        Equivalent().Take(ref words);
        LoanCurrency().Take(ref words);
        var unit = UnitText.Take(ref words) ?? (Kopecks().IsMatch(words) ? StatedUnit.NotUnderstood(heading) : null);
        Kopecks().Take(ref words);
        var hasPercentSign = words.Contains('%', StringComparison.Ordinal);
        var isNumber = words.Contains('№', StringComparison.Ordinal) || words is ['#', ..];
        PeriodText.Take(ref words);
        words = Words.Bare(words);
        AsOf().Take(ref words);
        words = words.Trim();

        var isOfLoans = OfLoans().IsMatch(words);
        var isOfOtherProduct = OtherProduct().IsMatch(words);
        var meaning = isNumber ? Meaning.Detail : MeaningOf(ref words, hasPercentSign);
        var isCurrent = Current().Take(ref words);
        Filler().Take(ref words);
        var isClear = Words.Bare(words) == "";
        return new ExposureHeading(meaning, isClear)
        {
            IsOfLoans = isOfLoans,
            IsOtherDebt =
                meaning == Meaning.Interest
                || (meaning == Meaning.Owed && !isClear)
                || (meaning >= Meaning.Unknown && isOfOtherProduct),
            IsEquivalent = isEquivalent,
            IsInLoanCurrency = isInLoanCurrency,
            IsCurrent = isCurrent,
            NamesHryvnia = namesHryvnia && !isInLoanCurrency,
            Unit = unit,
        };
    }

    /// <summary>Takes the words that decide it out of the heading.</summary>
    private static Meaning MeaningOf(ref string words, bool hasPercentSign)
    {
        var isInclusive = WithInterest().Take(ref words);
        var isPrincipal = Principal().Take(ref words);

        // «Заборгованість за виданими кредитами» may be it after all, where «Дата заборгованості» cannot.
        var opensWithDebt = Owed().Match(words) is { Success: true, Index: 0 };
        if (Detail().IsMatch(words))
            return opensWithDebt ? Meaning.Unknown : Meaning.Detail;
        if (NotOwed().IsMatch(words))
            return opensWithDebt ? Meaning.Unknown : Meaning.NotOwed;
        if (Part().IsMatch(words))
            return Meaning.Part;
        if (Overdue().IsMatch(words))
            return Meaning.Overdue;
        if (Interest().IsMatch(words))
            return isPrincipal ? Meaning.Unknown : Meaning.Interest;

        var isOwed = Owed().Take(ref words);
        var isBalance = Balance().Take(ref words);
        var isTotal = Total().Take(ref words);
        var isAmount = Amount().Take(ref words);
        var isLoan = Loan().Take(ref words);
        if (hasPercentSign)
        {
            var isMoney = isOwed || isBalance || isAmount || words.Contains("нарах", StringComparison.Ordinal);
            return isMoney ? Meaning.Interest : Meaning.Detail;
        }

        if (isPrincipal && !isInclusive)
            return Meaning.Principal;
        if (isOwed || isPrincipal || (isBalance && (isLoan || isTotal)))
            return isTotal || isInclusive ? Meaning.OwedInAll : Meaning.Owed;
        if (isBalance)
            return Meaning.Balance;
        if (Contract().IsMatch(words))
            return isAmount ? Meaning.NotOwed : Meaning.Detail;
        if (isLoan)
            return Meaning.LoanAmount;
        if (isTotal)
            return Meaning.Sum;
        return isAmount ? Meaning.Amount
            : Party().IsMatch(words) ? Meaning.Detail
            : Meaning.Unknown;
    }

    [GeneratedRegex(@"(?<=\p{Ll})(?=\p{Lu})")]
    private static partial Regex CamelHump();

    [GeneratedRegex(
        @"(гривнев\w+ |\buah |hryvnia )?(еквівал\w*|эквивал\w*|\b[еэ]кв\b|\bequiv\w*|\beq\b)( in (uah|hryvnias?)\b)?"
            + @"|\b[ув] гривні\b|нац(іональн\w+|\.) ?валют\w+|\b(local|national|base|reporting) (currency|ccy)|\blcy\b"
    )]
    private static partial Regex Equivalent();

    [GeneratedRegex(@"\b(as of|as at|at|on) (the )?(report\w* )?date|\b(month|year) end|\bend of (the )?(month|year)")]
    private static partial Regex AsOf();

    [GeneratedRegex(@"грн|грив|uah|hryvn|₴")]
    private static partial Regex Hryvnia();

    [GeneratedRegex(
        @"\b[ув] (іноземній )?валюті( (кредиту|договору|угоди|позики|операції))?|\b[ув] номіналі|\bномінал\b"
            + @"|\b(in )?(loan|contract|original|foreign|transaction) (currency|ccy)|\bin (currency|ccy)|\bfcy\b"
    )]
    private static partial Regex LoanCurrency();

    [GeneratedRegex(
        @"\b(з|із|разом з|включно з|з урахуванням|включаючи|та|і|with|and|plus|incl\w*) (нарахован\w+ |accrued )?"
            + @"(відсотк\w+|процент\w+|простроч\w+|interest|overdue|arrears)"
    )]
    private static partial Regex WithInterest();

    [GeneratedRegex(
        @"основн\w+( (борг|сум|заборгован|долг)\w*)?|\bтіл[оаіу]м?\b|\bтело\b|principal"
            + @"|\b(без|without|excl\w*) (нарахован\w+ |accrued )?(відсотк\w+|процент\w+|interest)"
    )]
    private static partial Regex Principal();

    [GeneratedRegex(
        @"\b(ставк|дні|днів|дней|дат[аи]\b|строк\b|термін|кількіст|к сть|клас|категор|стаді|рейтинг|бал\b|курс|частк|питом"
            + @"|коефіц|номер|код|квед|мфо|рік\b|року народ|місяців|телефон|тел\b|індекс|[єе]дрпоу|іпн|рнокпп|працівник"
            + @"|чисельн|[зп] п\b|вид\b|тип\b|стан\b|статус|ознак)"
            + @"|\b(rate|days?|dpd|date|term|tenor|months?|years?|count|number|no|nr|n|id|index|class|category|stage|rating"
            + @"|grade|score|share|ratio|weight|pd|lgd|ltv|code|kved|nace|edrpou|tin|phone|zip|iban|employees|type|status"
            + @"|flag|maturity)\b"
    )]
    private static partial Regex Detail();

    [GeneratedRegex(
        @"\b(л[іи]м[іи]т|вида[нч]|выда[нч]|надан|отриман|схвален|затвердж|погодж|почат|вхідн|входящ|начал[оь]|первісн|попередн"
            + "|застав|залог"
            + @"|забезпеч|покритт|резерв|знецін|погашен|сплачен|плат[іе]ж|списан|(не)?вибран\w+ частин|невибран|невикорист"
            + @"|доступн|вільн|позабаланс|середн|змін[аи]|прир[іо]ст|оборот|виручк"
            + @"|(?<!(нарах|начисл)\w+ )дох[іо]д|актив[иі]|капітал|прибут|груп"
            + @"|максимальн|очікуван|кредиторськ|дебіторськ|інш\w+ банк|депозит|вартість застав)"
            + @"|\b(limit|granted|disburs|issued|original|initial|approved|sanction|commit|facility (amount|size)|opening"
            + @"|previous|prior|collateral|pledge|security|cover|provision|allowance|reserve|impair|ecl|expected|re?paid"
            + @"|(re)?payment|instal|writ\w+ ?off|undrawn|unused|unutili|available|off balance|average|change|turnover"
            + @"|revenue|sales|assets|equity|profit|group|max|rwa|other (bank|lender)|deposit|paid)"
    )]
    private static partial Regex NotOwed();

    [GeneratedRegex(
        @"\b(строков|непростроч|не простроч|короткостр|довгостр|срочн|[ув] т ч|[ув] тому числі|з них|з неї)"
            + @"|\b(not (yet )?(over)?due|non overdue|performing|(short|long) ?term|of which)"
    )]
    private static partial Regex Part();

    [GeneratedRegex(@"простроч|просроч|overdue|past ?due|arrears|delinquen")]
    private static partial Regex Overdue();

    [GeneratedRegex(@"відсотк|процент|(нарах|начисл)\w+ дох|\bпен[яі]|штраф|коміс|interest|penalt|\bfees?\b|accru")]
    private static partial Regex Interest();

    [GeneratedRegex(
        @"\b(заборг\w*|задолж\w+|борг\w{0,2}|долг\w{0,2}|експозиц\w+|непогашен\w+|exposures?|ead|outstanding|owed"
            + @"|(in)?debt(edness)?|unpaid|drawn|utili[sz]ed)\b"
    )]
    private static partial Regex Owed();

    [GeneratedRegex(@"\b(залиш\w+|остат\w+|сальдо|balance|remaining|балансова вартість|carrying (amount|value))\b")]
    private static partial Regex Balance();

    [GeneratedRegex($@"\b(загальн\w+|сукупн\w+|валов\w+|общ\w+|gross|overall|{TotalLabel.Word})\b")]
    private static partial Regex Total();

    [GeneratedRegex(@"\b(сум+[аи]|обсяг|розмір|показник\w*|amounts?|amt|sum|values?)\b")]
    private static partial Regex Amount();

    [GeneratedRegex(@"\b(кредит\w*|позик\w*|позичк\w+|loans?|credit)\b")]
    private static partial Regex Loan();

    [GeneratedRegex(@"\b(кредит(у|ів|ом|ами|ах|а|ов|ам)|позик\w+|loans?)\b")]
    private static partial Regex OfLoans();

    [GeneratedRegex(
        @"л[іи]зинг|овердрафт|факторинг|гарант[іи]|ак+редитив|вексел|облігац|картк"
            + @"|\bleas|overdraft|factoring|guarantees?\b|letters? of credit|\bbonds?\b|\bcards?\b"
    )]
    private static partial Regex OtherProduct();

    [GeneratedRegex(@"\b(коп(ій\w+|е\w+)?|kope\w+)\b")]
    private static partial Regex Kopecks();

    [GeneratedRegex(@"догов[іо]р|угод|contract|agreement|facility")]
    private static partial Regex Contract();

    [GeneratedRegex(
        @"клієнт|позичальник|рахун|філі|відділен|регіон|област|менеджер|назва|client|customer|account|branch|region|name"
    )]
    private static partial Regex Party();

    [GeneratedRegex(@"\b(поточн\w+|текущ\w+|current)\b")]
    private static partial Regex Current();

    [GeneratedRegex(
        @"\b(\w{1,2}|станом|року|звітн\w+|дату|кінець|конец|вихідн\w+|исходящ\w+|пер[іи]од[уа]"
            + @"|місяця|месяца|фактичн\w+|договор\w+|перед|банком|позичальника|клієнта"
            + @"|the|for|end|closing|period|reporting|default|actual|borrower|client|customer|contract)\b"
    )]
    private static partial Regex Filler();
}
