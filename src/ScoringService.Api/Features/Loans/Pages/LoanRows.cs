using System.Globalization;
using System.Text.RegularExpressions;
using ScoringService.Api.Infrastructure.Workspace.Forms;
using ScoringService.Core.Appraisals;
using ScoringService.Core.Lending;

namespace ScoringService.Api.Features.Loans.Pages;

/// <summary>What a repeated group of the Loan screen's fields holds.</summary>
public enum LoanRowKind
{
    New,
    Existing,
    Pledge,
}

/// <summary>A facility or a pledge on the form. Its number stays when others are removed.</summary>
/// <param name="Number">0 is the first new facility, which is always there.</param>
/// <param name="Kind">Kept in the row's hidden field.</param>
public sealed record LoanRow(int Number, LoanRowKind Kind)
{
    public static LoanRow First { get; } = new(0, LoanRowKind.New);

    public string Id => Number.ToString(CultureInfo.InvariantCulture);

    /// <summary>The name of one of its fields.</summary>
    public string this[string field] => Number == 0 ? field : $"row{Id}-{field}";
}

/// <summary>Finds, adds and removes the form's rows, and carries a remedy into its fields.</summary>
internal static partial class LoanRows
{
    /// <summary>The name of the buttons that change the rows.</summary>
    public const string Edit = "edit";

    /// <summary>The name of the buttons that apply a remedy.</summary>
    public const string Apply = "apply";

    /// <summary>The edit that lists the assumed facilities. Any other names a kind to add or a row to remove.</summary>
    public const string ListAssumed = "assumed";

    public static List<LoanRow> Rows(this TypedForm form, params LoanRowKind[] kinds) =>
        [
            .. (
                from name in form.Names
                let marker = Marker().Match(name)
                let kind = Wording.ParseName<LoanRowKind>(form[name])
                where marker.Success && kind is not null
                select new LoanRow(int.Parse(marker.Groups[1].Value, CultureInfo.InvariantCulture), kind.Value)
            )
                .Prepend(LoanRow.First)
                .Where(row => kinds.Length == 0 || kinds.Contains(row.Kind))
                .OrderBy(row => row.Kind)
                .ThenBy(row => row.Number),
        ];

    public static bool HasRoomFor(this TypedForm form, LoanRowKind kind) =>
        kind == LoanRowKind.Pledge
            ? form.Rows(kind).Count < AppraisalTerms.MaxPledges
            : form.Rows(LoanRowKind.New, LoanRowKind.Existing).Count < AppraisalTerms.MaxFacilities;

    /// <summary>What was typed for it, or else its kind and its place among those.</summary>
    public static string NameOf(this TypedForm form, LoanRow row, Language language) =>
        form[row["name"]] is { Length: > 0 } name ? name : form.TitleOf(row, language);

    public static string TitleOf(this TypedForm form, LoanRow row, Language language)
    {
        var place = form.Rows(row.Kind).IndexOf(row) + 1;
        return row.Kind switch
        {
            LoanRowKind.New => language.Say("loan.newRow", ("number", place)),
            LoanRowKind.Existing => language.Say("loan.existingRow", ("number", place)),
            _ => language.Say("loan.pledgeRow", ("number", place)),
        };
    }

    /// <summary>Does what the pressed button asks, and returns the row that it added.</summary>
    public static LoanRow? Change(TypedForm form, IEnumerable<Facility> assumed)
    {
        if (Wording.ParseName<LoanRowKind>(form[Edit]) is { } kind)
            return form.HasRoomFor(kind) ? Add(form, kind) : null;
        if (form[Edit] == ListAssumed && form.Rows(LoanRowKind.Existing).Count == 0)
        {
            var rounded = assumed.Select(debt => debt with { RatePercent = Math.Round(debt.RatePercent, 2) });
            return rounded.Select(debt => Add(form, debt)).ToList().FirstOrDefault();
        }
        if (form.Rows().Skip(1).FirstOrDefault(row => row.Id == form[Edit]) is { } removed)
        {
            var names = form.Names.Where(name => name.StartsWith(removed[""], StringComparison.Ordinal)).ToList();
            foreach (var name in names)
                form[name] = "";
        }

        return null;
    }

    /// <summary>The names that listing the assumed debt filled in are ours, so they follow the language.</summary>
    public static void TranslateNames(TypedForm form, Language language)
    {
        foreach (var row in form.Rows(LoanRowKind.Existing))
        {
            bool IsTyped(Message name) => Enum.GetValues<Language>().Any(any => name.In(any) == form[row["name"]]);
            if (Enum.GetValues<DebtPart>().Select(Message.For).FirstOrDefault(IsTyped) is { } ours)
                form[row["name"]] = ours.In(language);
        }
    }

    public static void Take(TypedForm form, LoanRemedy remedy)
    {
        (string Name, decimal? Amount)[] sums =
        [
            ("amount", remedy.Amount),
            (LoanOption.AddedEbitda.Name, remedy.AddedEbitda),
            (LoanOption.NewEquity.Name, remedy.NewEquity),
        ];
        foreach (var (name, amount) in sums.Where(sum => sum.Amount is not null))
            form[name] = TypedMoney.Write(amount!.Value);
        if (remedy.TermMonths is { } months)
            form["term"] = months.ToString(CultureInfo.InvariantCulture);
    }

    public static LoanRow Add(TypedForm form, LoanRowKind kind)
    {
        var row = new LoanRow(form.Rows().Max(row => row.Number) + 1, kind);
        form[row["kind"]] = kind.CamelCase();
        return row;
    }

    /// <summary>Fills a row with it: a new one, unless one is given.</summary>
    public static LoanRow Add(TypedForm form, Facility facility, LoanRow? row = null)
    {
        row ??= Add(form, facility.Existing ? LoanRowKind.Existing : LoanRowKind.New);
        form[row["name"]] = facility.Name ?? "";
        form[row["currency"]] = facility.Currency ?? "";
        form[row["use"]] = facility.Use?.CamelCase() ?? "";
        form[row["amount"]] = TypedMoney.Write(facility.Amount);
        form[row["rate"]] = facility.RatePercent.ToString("0.########", CultureInfo.InvariantCulture);
        form[row["term"]] = facility.TermMonths.ToString(CultureInfo.InvariantCulture);
        form[row["grace"]] = facility.GraceMonths.ToString("#", CultureInfo.InvariantCulture);
        form[row["repayment"]] = facility.Repayment.CamelCase();
        return row;
    }

    [GeneratedRegex("^row([1-9][0-9]{0,5})-kind$")]
    private static partial Regex Marker();
}
