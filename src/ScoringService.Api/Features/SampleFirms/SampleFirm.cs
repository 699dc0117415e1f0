using ScoringService.Core.Statements;

namespace ScoringService.Api.Features.SampleFirms;

/// <summary>A made-up firm's statements, and what it owes the bank. One that is only a peer owes nothing.</summary>
internal sealed record SampleFirm(Edrpou Code, List<Statement> Statements, decimal? Exposure)
{
    private const int Years = 5;

    // The state register has reached the forty-millions, and the walk-through's firms begin with 990.
    private const int FirstCodeWithoutCheckDigit = 9_990_001;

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

    public static Edrpou FirstCode { get; } = CodeOf(0);

    public static IReadOnlyList<Edrpou> Codes { get; } =
    [.. Enumerable.Range(0, Places.Length * SampleIndustry.All.Length).Select(CodeOf)];

    /// <summary>The same firms each time, with five years up to this one.</summary>
    public static List<SampleFirm> All(int lastYear, Language language) =>
        [.. Enumerable.Range(0, Codes.Count).Select(number => Make(number, lastYear, language))];

    private static SampleFirm Make(int number, int lastYear, Language language)
    {
        var industry = SampleIndustry.All[number % SampleIndustry.All.Length];
        var name = language.Say(
            "sample.name",
            ("place", Places[number / SampleIndustry.All.Length]),
            ("trade", industry.Name)
        );
        var code = CodeOf(number);
        var accounts = new SampleAccounts(industry, seed: number * number + 7 * number);

        // The first year has no loans to pay interest on, so it is not shown even as the year before.
        accounts.CloseYear();
        var before = accounts.CloseYear();
        List<Statement> statements = [];
        var isLate = number % 31 == 17;
        foreach (var year in Enumerable.Range(lastYear - Years + 1, isLate ? Years - 1 : Years))
        {
            var now = accounts.CloseYear();
            statements.Add(
                new Statement
                {
                    Edrpou = code,
                    Name = name,
                    Kved = Kved.Parse(industry.Kved),
                    Year = year,
                    Form = Form.Full,
                    Start = before.Balance,
                    End = now.Balance,
                    Income = now.Income,
                    PreviousIncome = before.Income,
                }
            );
            before = now;
        }

        // A bank keeps the weaker borrowers' loans small, and shares them with other lenders.
        var limit = Math.Max(before.Balance[SectionKey.Of(1495)] ?? 0, accounts.BankDebt / 5);
        var isBorrower = number % 7 != 6;
        return new SampleFirm(code, statements, isBorrower ? Math.Round(Math.Min(accounts.BankDebt, limit)) : null);
    }

    private static Edrpou CodeOf(int number)
    {
        for (var digit = 0; ; digit++)
        {
            if (Edrpou.Read($"{FirstCodeWithoutCheckDigit + number}{digit}", out var code) is null)
                return code;
        }
    }
}
