using ScoringService.Core.Books;
using ScoringService.Filings.Books;

namespace ScoringService.Filings.Tests.Lists;

/// <summary>The columns and rows of a list that describes each loan, and the loans that it should be read as.</summary>
internal sealed partial class LoanListWriter
{
    private const decimal Rate = 40;
    private const int DollarFirm = 2;

    private static readonly Dictionary<string, string> Kinds = new()
    {
        ["склад"] = "commercialProperty",
        ["авто"] = "vehicle",
        ["Майнові права на депозит"] = "cash",
        ["Сільгосптехніка"] = "equipment",
        ["Легковий автомобіль"] = "car",
        ["land"] = "land",
    };

    private bool _hasDetails;
    private bool _hasPledgeIds;
    private bool _hasDollars;
    private bool _isConverted;

    /// <summary>Empty unless the list has details.</summary>
    public List<BookLoan> Loans { get; private set; } = [];

    public DateOnly? Date { get; private set; }

    public int SoleTraders { get; private set; }

    public BookOptions Options =>
        _isConverted
            ? LoanLists.Loans with
            {
                Rates = new Dictionary<string, decimal> { ["USD"] = Rate },
                AreEquivalents = false,
            }
            : LoanLists.Loans;

    private void AddDetails(List<Column[]> groups, string unit)
    {
        _hasPledgeIds = Chance(0.5);
        var (yes, no) = Pick<(object, object?)>(("так", "ні"), (1, 0), ("+", null), ("15.03.2025", "-"));
        var noGroup = Pick(null, "немає", "-");
        void Add(string headings, Func<Loan, object?> value) =>
            groups.Add([new(Pick(Split(headings)), loan => loan.Contract is null ? null : value(loan))]);
        Add("Днів прострочення|Кількість днів прострочення|Прострочення, днів|DPD|daysPastDue", loan => loan.Days);
        Add("Реструктуризація|Ознака реструктуризації|Restructured", loan => loan.Days % 2 == 1 ? yes : no);
        Add("Клас|Клас боржника|Клас за Постановою № 351|regulatory_class", loan => loan.Firm % 10 + 1);
        Add("Група|Група пов’язаних контрагентів|Group", loan => GroupOf(loan.Firm) ?? noGroup);
        Add($"Невибраний ліміт{unit}|Невикористаний ліміт{unit}|Undrawn{unit}", loan => Money(loan.Owed / 4));
        var pledgeUnit = Pick(unit, "");
        groups.Add([
            new(Pick("Вартість застави", "Ринкова вартість забезпечення", "Collateral value") + pledgeUnit, loan =>
                loan.Pledge is null ? null : Money(loan.PledgeValue)
            ),
        ]);
        if (_hasPledgeIds)
            groups.Add([new(Pick("№ застави", "№ договору застави", "Pledge ID"), loan => loan.PledgeId)]);
    }

    private void AddDate(DrawnSheet sheet)
    {
        Date = new DateOnly(2026, 11, 30);
        sheet.Rows.Add([
            Pick(
                "Кредити станом на 30.11.2026",
                "на «30» листопада 2026 року",
                "Сформовано 03.12.2026, звітна дата: 30.11.2026",
                "Loans as of 2026-11-30",
                "Портфель за листопад 2026 р."
            ),
        ]);
    }

    private static string? GroupOf(int firm) => firm % 3 == 0 ? $"Агро {firm % 2}" : null;

    /// <summary>Returns what the firm owes, as it is written.</summary>
    private decimal AddFirmWithDetails(DrawnSheet sheet)
    {
        var firm = ++_firms;
        var isSoleTrader = firm > 3 && Chance(0.1);
        var loans = Enumerable
            .Range(0, _random.Next(1, 4))
            .Select(index => new Loan(firm, _random.Next(1, 90_000) * 0.4m, $"К-{firm}/{index}", Pledge: null)
            {
                Days = Pick(0, 0, 15, 124, 840),
                IsOfSoleTrader = isSoleTrader,
            })
            .ToList();
        SoleTraders += isSoleTrader ? loans.Count : 0;
        var all = Enumerable
            .Range(0, 3)
            .Select(n => (Kind: Pick([.. Kinds.Keys]), Value: 9000m + n * 400, Id: $"З-{firm}/{n}"))
            .ToList();
        foreach (var loan in loans)
        {
            var pledges = all.FindAll(_ => Chance(0.5));
            var rows = pledges.Select(one =>
                loan with
                {
                    Pledge = one.Kind,
                    PledgeValue = one.Value,
                    PledgeId = one.Id,
                }
            );
            foreach (var (index, row) in rows.DefaultIfEmpty(loan).Index())
                AddRow(sheet, row, isFurther: index > 0);
            if (!isSoleTrader)
            {
                Loans.Add(
                    Expected(
                        loan,
                        [
                            .. pledges.Select(one => new BookPledge(
                                _hasPledgeIds ? one.Id : null,
                                Kinds[one.Kind],
                                one.Value
                            )),
                        ]
                    )
                );
            }
        }

        return loans.Sum(loan => loan.Owed);
    }

    /// <summary>A further row names its loan again with no amounts, or has nothing but its pledge.</summary>
    private void AddRow(DrawnSheet sheet, Loan loan, bool isFurther)
    {
        var isBare = Chance(0.5);
        var unpledged = loan with { Pledge = null, PledgeId = null };
        object? Further(Column column)
        {
            var value = column.Value(loan);
            var isOfPledge = !Equals(value, column.Value(unpledged));
            return isOfPledge || (!isBare && value is not Formatted) ? value : null;
        }

        sheet.Rows.Add([.. _columns.Select(column => isFurther ? Further(column) : column.Value(loan))]);
    }

    private BookLoan Expected(Loan loan, BookPledge[] pledges)
    {
        var isInDollars = _hasDollars && loan.Firm == DollarFirm;
        var owed = loan.Owed * (isInDollars && _isConverted ? Rate : 1);
        return new BookLoan(Firms.Code(loan.Firm), owed)
        {
            Name = $"ТОВ «Фірма {loan.Firm}»",
            Loan = loan.Contract,
            Undrawn = owed / 4,
            Currency = isInDollars ? "USD" : "UAH",
            DaysPastDue = loan.Days,
            Restructured = loan.Days % 2 == 1,
            Group = GroupOf(loan.Firm),
            RegulatoryClass = loan.Firm % 10 + 1,
            Collateral = pledges,
        };
    }
}
