using ScoringService.Core.Models;
using ScoringService.Core.Resolution;
using ScoringService.Core.Scoring;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;

namespace ScoringService.Core.Explanations;

/// <summary>Says why a model has no score, down to the items and lines.</summary>
internal static class Reasons
{
    public static Reason For(Segment? segment, Status status, Figures figures, Language? prose)
    {
        if (segment is null)
        {
            return new Reason
            {
                Code = ReasonCode.MissingInput,
                Items = ["kved"],
                Text = prose?.Pick(
                    "The model has no table for this industry and form, or the KVED code is not given.",
                    "Модель не має таблиці для цієї галузі та форми звітності, або код КВЕД не вказано."
                ),
            };
        }

        List<string> items = [];
        List<string>? phrases = prose is null ? null : [];
        foreach (var factor in segment.AllFactors)
        {
            var reading = factor.Measure.Read(figures);
            if (reading.Status != status || !double.IsNaN(factor.Points(reading)))
                continue;
            if (status == Status.MissingInput)
            {
                AddUnknown(factor.Measure, figures, items, phrases, prose ?? default);
            }
            else
            {
                AddDenominator(
                    factor.Measure.Denominator!,
                    reading.Denominator,
                    figures,
                    items,
                    phrases,
                    prose ?? default
                );
            }
        }

        return new Reason
        {
            Code = (ReasonCode)status,
            Items = items,
            Text = prose is { } language ? Sentence(status, phrases!, language) : null,
        };
    }

    private static string Sentence(Status status, List<string> phrases, Language language) =>
        (status, language) switch
        {
            (Status.MissingInput, Language.Uk) =>
                $"Модель неможливо розрахувати, бо бракує даних: {string.Join("; ", phrases)}.",
            (Status.MissingInput, _) =>
                $"The model cannot be computed because the statement does not give {language.List(phrases)}.",
            (Status.ZeroDenominator, Language.Uk) =>
                $"Модель неможливо розрахувати, бо знаменник дорівнює нулю: {string.Join("; ", phrases)}.",
            (Status.ZeroDenominator, _) =>
                $"The model cannot be computed because it divides by {language.List(phrases)}, and the statement shows none.",
            (_, Language.Uk) =>
                $"Модель неможливо розрахувати, бо знаменник від’ємний: {string.Join("; ", phrases)}. Ділення на від’ємне число змінило б знак показника, і слабкість мала б вигляд сили.",
            _ =>
                $"The model cannot be computed because it divides by a negative amount: {language.List(phrases)}. That would flip the ratio’s sign and make weakness look like strength.",
        };

    private static void AddUnknown(
        Measure measure,
        Figures figures,
        List<string> items,
        List<string>? phrases,
        Language language
    )
    {
        if (measure.Rating is not null && AddOnce(items, measure.Rating))
            phrases?.Add($"{measure.Name.In(language)} (ratings.{measure.Rating})");
        foreach (var term in measure.Terms)
            AddUnknown(term, figures, items, phrases, language);
    }

    private static void AddUnknown(
        Term term,
        Figures figures,
        List<string> items,
        List<string>? phrases,
        Language language
    )
    {
        if (!double.IsNaN(term.Read(figures, term.Basis)))
            return;

        // These two are never filed, so name the parts that are.
        if (term is { Line: 0, Item: Item.WorkingCapital or Item.CashFlow })
        {
            AddUnknown(
                term with
                {
                    Item = term.Item == Item.CashFlow ? Item.NetProfit : Item.CurrentAssets,
                },
                figures,
                items,
                phrases,
                language
            );
            AddUnknown(
                term with
                {
                    Item = term.Item == Item.CashFlow ? Item.Depreciation : Item.CurrentLiabilities,
                },
                figures,
                items,
                phrases,
                language
            );
        }
        else if (AddOnce(items, term.Basis == Basis.Start ? "start." + term.Key : term.Key))
        {
            phrases?.Add(Phrase(term, figures, language));
        }
    }

    private static void AddDenominator(
        Expression denominator,
        double amount,
        Figures figures,
        List<string> items,
        List<string>? phrases,
        Language language
    )
    {
        var isNew = false;
        foreach (var term in denominator.Terms)
            isNew |= AddOnce(items, term.Key);
        if (!isNew || phrases is null)
            return;
        var name = denominator.Terms is [var only]
            ? Phrase(only, figures, language)
            : MeasureNames.Describe(denominator, language);
        phrases.Add(amount == 0 ? name : name + language.Pick(" of ", " у сумі ") + language.Money(amount));
    }

    private static string Phrase(Term term, Figures figures, Language language)
    {
        var when = term.Basis == Basis.Start ? language.Pick(" at the start of the year", " на початок року") : "";
        if (term.Line != 0)
            return language.Pick("line ", "рядок ") + term.Key + when;

        var source = Formulas.Source(term, figures);
        var where = term.Item switch
        {
            Item.Depreciation or Item.FixedAssetsAdded when double.IsNaN(figures[term.Item]) && !figures.HasOpening =>
                language.Pick(
                    $"{term.Key}; estimating it needs an opening balance",
                    $"{term.Key}; для оцінки потрібен баланс на початок року"
                ),
            Item.Depreciation when figures.AssumedFor(term.Item) != Assumed.Nothing => language.Pick(
                "the year’s growth of lines 1002 and 1012",
                "приріст рядків 1002 і 1012 за рік"
            ),
            _ when !char.IsAsciiDigit(source[0]) => source,
            _ => (source.Length == 4 ? language.Pick("line ", "рядок ") : language.Pick("lines ", "рядки ")) + source,
        };
        return $"{term.Item.Label().In(language)}{when} ({where})";
    }

    private static bool AddOnce(List<string> items, string item)
    {
        if (items.Contains(item))
            return false;
        items.Add(item);
        return true;
    }
}
