using ScoringService.Api.Features.Enterprises;
using ScoringService.Core.Statements;

namespace ScoringService.Api.Features.SampleFirms;

/// <summary>A made-up firm's statements, and what it owes the bank.</summary>
internal sealed record SampleFirm(int Number)
{
    private const int Years = 5;

    private static readonly LocalizedText[] Places =
    [
        new("Podillia", "Поділля"),
        new("Polissia", "Полісся"),
        new("Dnister", "Дністер"),
        new("Karpaty", "Карпати"),
        new("Desna", "Десна"),
        new("Volyn", "Волинь"),
        new("Vorskla", "Ворскла"),
        new("Bukovyna", "Буковина"),
        new("Ros", "Рось"),
        new("Inhul", "Інгул"),
    ];

    private static readonly LocalizedText NewTrade = new("Solar", "Сонце");

    /// <summary>The last is that of a borrower that never filed.</summary>
    public static IReadOnlyList<Edrpou> Codes { get; } =
    [.. Enumerable.Range(0, Places.Length * SampleIndustry.All.Length + 1).Select(CodeOf)];

    public Edrpou Code => Codes[Number];

    public SampleIndustry Industry => SampleIndustry.All[Number % SampleIndustry.All.Length];

    public LocalizedText Place => Places[Number / SampleIndustry.All.Length % Places.Length];

    public List<Statement> Statements { get; } = [];

    /// <summary>Zero for a firm that is only a peer.</summary>
    public decimal Exposure { get; private set; }

    /// <summary>At the end of its last stored year, from −1 to 1.</summary>
    public double Health { get; private set; }

    public string Name { get; private set; } = "";

    /// <summary>The same firms each time, with five years and the latest quarters that had ended by that day.</summary>
    public static List<SampleFirm> All(DateOnly today, Language language) =>
        [.. Enumerable.Range(0, Codes.Count).Select(number => new SampleFirm(number).Trade(today, language))];

    private SampleFirm Trade(DateOnly today, Language language)
    {
        var neverFiled = Number == Codes.Count - 1;
        Name = language.Say("sample.name", ("place", Place), ("trade", neverFiled ? NewTrade : Industry.Name));
        var accounts = new SampleAccounts(Industry, seed: Number * Number + 7 * Number);
        var yearsBehind = (Number % 62) switch
        {
            17 => 1,
            48 => 2,
            _ => 0,
        };
        var filesQuarters = Number % 3 != 1 && yearsBehind == 0;

        // The first year has no loans to pay interest on, so it is not shown even as the year before.
        accounts.CloseYear();
        var before = accounts.CloseYear();
        for (var year = today.Year - Years; year <= today.Year - yearsBehind; year++)
        {
            var now = accounts.CloseYear();
            int[] periods = filesQuarters && year >= today.Year - 1 ? [3, 6, 9, 12] : [12];
            foreach (var months in periods.Where(months => new Period(year + yearsBehind, months).End < today))
            {
                Statements.Add(
                    new Statement
                    {
                        Edrpou = Code,
                        Name = Name,
                        Kved = Kved.Parse(Industry.Kved),
                        Year = year,
                        Months = months,
                        Form = Form.Full,
                        Start = before.Balance,
                        End = SampleAccounts.PartWay(before.Balance, now.Balance, Earned(months)),
                        Income = SampleAccounts.PartWay(null, now.Income, Earned(months)),
                        PreviousIncome = SampleAccounts.PartWay(null, before.Income, Earned(months)),
                    }
                );
                if (months == 12)
                    Borrow(accounts, equity: now.Balance[SectionKey.Of(1495)] ?? 0);
            }

            before = now;
        }

        if (neverFiled)
        {
            Statements.Clear();
            Exposure = 12_000;
        }

        return this;
    }

    /// <summary>The twelfths of a year's trade that are done after so many months. A farm sells after the harvest.</summary>
    private decimal Earned(int months) =>
        (Industry.Kved.StartsWith("01.1", StringComparison.Ordinal), months) switch
        {
            (true, 3) => 1.5m,
            (true, 6) => 3,
            (true, 9) => 7.5m,
            _ => months,
        };

    /// <summary>A bank keeps the weaker borrowers' loans small, and shares them with other lenders.</summary>
    private void Borrow(SampleAccounts accounts, decimal equity)
    {
        Health = accounts.Health;
        if (Number % 7 != 6)
            Exposure = Math.Round(Math.Min(accounts.BankDebt, Math.Max(equity, accounts.BankDebt / 5)));
    }

    private static Edrpou CodeOf(int number)
    {
        for (var digit = 0; ; digit++)
        {
            if (Edrpou.Read($"{FirstSampleFirm.CodeWithoutCheckDigit + number}{digit}", out var code) is null)
                return code;
        }
    }
}
