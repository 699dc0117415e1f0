namespace ScoringService.Filings.Tests.Lists;

/// <summary>Writes a random loan list as some bank might, and knows what its borrowers owe.</summary>
internal sealed partial class LoanListWriter
{
    private static readonly string[] Codes = Split(
        "ЄДРПОУ|Код за ЄДРПОУ|ЄДРПОУ/ІПН клієнта|EDRPOU|Tax ID|ОКПО|Ідентифікатор"
    );
    private static readonly string[] Owed = Split(
        "Заборгованість|Загальна заборгованість|Залишок заборгованості на 01.12.2026|Залишок боргу|Кредитна заборгованість"
            + "|Залишок за кредитом|Усього до сплати|Exposure|Total exposure|Outstanding balance|EAD|total_debt|Gross exposure"
            + "|Залишок основного боргу|Тіло кредиту|Outstanding principal|Задолженность|Поточна позиція|Book value"
    );
    private static readonly string[] Larger = Split(
        "Сума кредиту|Ліміт|Сума договору|Видано|Вартість застави|Початкова сума|Loan amount|Credit limit|Original principal"
            + "|Approved amount|Collateral value|Заборгованість групи|Залишок ліміту|Сума за угодою|Facility|Річна квота"
    );
    private static readonly string[] Smaller = Split(
        "Прострочена заборгованість|Резерв|Погашено|у т.ч. прострочена|Overdue amount|Provision|Сумнівна заборгованість"
            + "|Щомісячний платіж|Ставка, %|Днів прострочення|Past due balance|Заборгованість за відсотками"
    );
    private static readonly (string Name, decimal InThousand)[] Units =
    [
        ("грн", 1000),
        ("UAH", 1000),
        ("тис. грн", 1),
        ("UAH '000", 1),
        ("млн грн", 0.001m),
        ("UAH million", 0.001m),
    ];

    private readonly Random _random;
    private readonly List<DrawnSheet> _sheets = [];
    private readonly List<Column> _columns = [];
    private readonly bool _isWorkbook;
    private readonly bool _hasGroupHeading;
    private readonly bool _hasContracts;
    private readonly decimal _inThousand;
    private readonly string? _titleUnit;
    private readonly string _format = "#,##0.00";
    private readonly decimal _stored = 1;
    private int _firms;

    public LoanListWriter(int seed, bool? isWorkbook = null)
    {
        _random = new Random(seed);
        _isWorkbook = isWorkbook ?? Chance(0.4);
        _hasGroupHeading = Chance(0.25);
        _hasContracts = Chance(0.5);
        _hasDetails = _hasContracts && Chance(0.5);
        (var unit, _inThousand) = Pick(Units);
        var headingUnit = "";
        switch (_random.Next(_isWorkbook ? 5 : 3))
        {
            case 0:
                headingUnit = ", " + unit;
                break;
            case 1:
                _titleUnit = unit;
                break;
            case 2:
                _inThousand = 1;
                break;
            case 3:
                (_inThousand, _format) = (1000, Pick("#,##0.00 \"грн\"", "#,##0.00 [$₴-422]"));
                break;
            default:
                (_inThousand, _stored, _titleUnit, _format) = (1, 1000, "тис. грн", Pick("#,##0,", "0.0,;(0.0,);-"));
                break;
        }

        ChooseColumns(headingUnit);
        AddSheet("Київ");
        if (_isWorkbook && Chance(0.3))
            AddOtherSheet();
    }

    /// <summary>In thousands of hryvnias.</summary>
    public decimal Exposure { get; private set; }

    /// <summary>Why no exposure can be given, if so.</summary>
    public string? Refusal { get; private set; }

    public bool HasHiddenRows => _isWorkbook && _sheets.Exists(sheet => !sheet.IsHidden && sheet.HiddenRows.Count > 0);

    public byte[] ToFile() => _isWorkbook ? DrawnSheet.ToWorkbook(_sheets) : _sheets[0].ToCsv().Utf8();

    public override string ToString() => string.Join("\n--\n", _sheets.Select(sheet => sheet.ToCsv()));

    private static string[] Split(string names) => names.Split('|');

    private bool Chance(double share) => _random.NextDouble() < share;

    private T Pick<T>(params T[] choices) => choices[_random.Next(choices.Length)];

    private Formatted Money(decimal thousands) => new(thousands * _inThousand * _stored, _format);

    private void ChooseColumns(string unit)
    {
        List<Column[]> groups = [];
        var owed = Pick(Owed);
        Column Part(string heading, decimal share) =>
            new(heading, loan => Money(loan.Owed * share), share) { Group = "Заборгованість" + unit };
        if (_hasGroupHeading)
            groups.Add([Part("строкова", 0.75m), Part("прострочена", 0.25m), Part(Pick("усього", "разом"), 1)]);
        else
            groups.Add([new(owed + unit, loan => Money(loan.Owed), Share: 1)]);
        for (var count = _hasDetails ? 0 : _random.Next(3); count > 0; count--)
            groups.Add([new(Pick(Larger) + unit, loan => Money(loan.Owed * 3), Share: 3)]);
        if (_hasDetails)
            AddDetails(groups, unit);
        else if (Chance(0.5))
            groups.Add([new(Pick(Smaller), loan => Money(loan.Owed / 10), Share: 0.1m)]);
        if (_isWorkbook && Chance(0.15))
            groups.Add([new(owed + unit, loan => Money(loan.Owed * 2), Share: 2) { IsHidden = true }]);
        if (Chance(0.3))
            AddCurrency(groups, unit);
        if (Chance(0.5))
            groups.Add([new("Дата видачі", _ => "15.03.2024")]);
        if (_hasContracts)
        {
            groups.Add([new(Pick("№ договору", "Contract"), loan => loan.Contract)]);
            groups.Add([new(Pick("Застава", "Pledge"), loan => loan.Pledge)]);
        }
        if (Chance(0.2))
            groups.Add([new("ЄДРПОУ поручителя", loan => Firms.Code(loan.Firm + 5000).ToString())]);

        var shuffled = groups.ToArray();
        _random.Shuffle(shuffled);
        if (Chance(0.5))
            _columns.Add(new(Pick("№", "№ з/п", "No."), loan => loan.Firm));
        _columns.Add(new(Pick("Позичальник", "Borrower"), loan => $"ТОВ «Фірма {loan.Firm}»") { IsLabel = true });
        _columns.Add(
            new(Pick(Codes), loan =>
                loan.IsOfSoleTrader ? $"{2_900_000_000 + loan.Firm}" : Firms.Code(loan.Firm).ToString()
            )
            {
                IsCode = true,
            }
        );
        _columns.AddRange(shuffled.SelectMany(group => group));
    }

    private void AddCurrency(List<Column[]> groups, string unit)
    {
        var (hryvnia, dollar) = Pick(("UAH", "USD"), ("980", "840"), ("грн", "дол. США"));
        _hasDollars = Chance(0.6);
        _isConverted = _hasDollars && _hasDetails && unit == "";
        bool IsForeign(Loan loan) => _hasDollars && loan.Firm == DollarFirm;
        groups.Add([new(Pick("Валюта", "Валюта договору", "Ccy", "R030"), loan => IsForeign(loan) ? dollar : hryvnia)]);
        if (_hasDollars && unit == "" && !_isConverted)
            Refusal = "a loan in dollars";
        if (unit != "" && Chance(0.5))
            groups.Add([new("Заборгованість у валюті кредиту", loan => Money(loan.Owed / (IsForeign(loan) ? 40 : 1)))]);
    }

    private void AddOtherSheet()
    {
        var before = (Exposure, Loans.ToList(), SoleTraders, Date);
        switch (_random.Next(4))
        {
            case 0:
                AddSheet("Львів");
                return;
            case 1:
                _firms = 0;
                AddSheet("Копія");
                Refusal = "the same borrowers twice";
                return;
            case 2:
                _firms = 0;
                AddSheet("Минулий місяць", isHidden: true);
                break;
            default:
                _sheets.Add(new DrawnSheet("Курси") { Rows = { new object[] { "USD", 41.5m } } });
                break;
        }

        (Exposure, Loans, SoleTraders, Date) = before;
    }

    private void AddSheet(string name, bool isHidden = false)
    {
        var sheet = new DrawnSheet(name) { IsHidden = isHidden };
        _sheets.Add(sheet);
        sheet.HiddenColumns.UnionWith(_columns.Index().Where(one => one.Item.IsHidden).Select(one => one.Index));
        if (Chance(0.5))
        {
            sheet.Rows.Add([
                Pick("АТ «Банк», код за ЄДРПОУ 14360570", "Кредити понад 1 млн грн", "Loans over UAH 5 million"),
            ]);
        }
        if (_titleUnit is not null)
            sheet.Rows.Add(Pick<object?[]>([$"Кредитний портфель, {_titleUnit}"], [null, null, $"({_titleUnit})"]));
        if (_hasDetails)
            AddDate(sheet);
        if (Chance(0.3))
            sheet.Rows.Add([]);
        AddHeader(sheet);

        var branches = Chance(0.4) ? _random.Next(2, 4) : 1;
        var hasSubtotals = branches > 1 && Chance(0.7);
        var total = 0m;
        for (var branch = 1; branch <= branches; branch++)
        {
            if (branches > 1)
                sheet.Rows.Add(Labelled($"Філія № {branch}", sum: null));
            var sum = Enumerable
                .Range(0, _random.Next(2, 6))
                .Sum(_ => _hasDetails ? AddFirmWithDetails(sheet) : AddFirm(sheet));
            if (hasSubtotals)
                sheet.Rows.Add(Labelled(Pick("Разом по філії", $"Філія {branch} Total", "Subtotal"), sum));
            total += sum;
        }

        Exposure = _hasDetails ? Loans.Sum(loan => loan.Exposure!.Value) : Exposure + total;
        var isRowLost = !isHidden && !_isConverted && Chance(0.05);
        if (isRowLost || Chance(0.6))
        {
            sheet.Rows.Add(
                Labelled(Pick("Разом", "Усього на 01.12.2026", "Grand total"), total + (isRowLost ? 3000 : 0))
            );
        }
        if (isRowLost)
            Refusal = "a wrong total";
        if (Chance(0.3))
            sheet.Rows.AddRange([], ["Начальник відділу", "__________", "І. Петренко"], ["01.12.2026"]);
    }

    private void AddHeader(DrawnSheet sheet)
    {
        var top = sheet.Rows.Count;
        var first = _columns.FindIndex(column => column.Group is not null);
        sheet.Rows.Add([
            .. _columns.Select(
                (column, index) =>
                    column.Group is null ? column.Heading
                    : index == first ? column.Group
                    : null
            ),
        ]);
        if (_hasGroupHeading)
        {
            sheet.Rows.Add([.. _columns.Select(column => column.Group is null ? null : column.Heading)]);
            sheet.Merges.Add((top, first, top, first + 2));
            var alone = _columns.Index().Where(one => one.Item.Group is null);
            sheet.Merges.AddRange(alone.Select(one => (top, one.Index, top + 1, one.Index)));
        }

        if (Chance(0.3))
            sheet.Rows.Add([.. _columns.Select((_, index) => (object)(index + 1))]);
    }

    /// <summary>Returns what the firm owes.</summary>
    private decimal AddFirm(DrawnSheet sheet)
    {
        var firm = ++_firms;
        var loans = Enumerable
            .Range(0, Chance(0.2) ? 2 : 1)
            .Select(index => new Loan(firm, _random.Next(1, 90_000) * 0.4m, $"К-{firm}/{index}", "склад"))
            .ToList();
        var owed = loans.Sum(loan => loan.Owed);

        // The same debt once more: for a second pledge, or as the firm's own subtotal.
        if (_hasContracts && Chance(0.15))
            loans.Add(loans[^1] with { Pledge = "авто" });
        else if (_hasContracts && Chance(0.3))
            loans.Insert(Pick(0, loans.Count), new Loan(firm, owed, Contract: null, Pledge: null));
        var isMerged = _isWorkbook && loans.Count > 1 && Chance(0.5);
        var code = _columns.FindIndex(column => column.IsCode);
        if (isMerged)
            sheet.Merges.Add((sheet.Rows.Count, code, sheet.Rows.Count + loans.Count - 1, code));
        foreach (var (index, loan) in loans.Index())
        {
            if (!_hasContracts && Chance(0.04))
                sheet.HiddenRows.Add(sheet.Rows.Count);
            sheet.Rows.Add([
                .. _columns.Select(column => isMerged && index > 0 && column.IsCode ? null : column.Value(loan)),
            ]);
        }

        return owed;
    }

    private object?[] Labelled(string label, decimal? sum) =>
        [
            .. _columns.Select(column =>
                column.IsLabel ? label
                : sum * column.Share is { } part ? (object)Money(part)
                : null
            ),
        ];

    private sealed record Loan(int Firm, decimal Owed, string? Contract, string? Pledge)
    {
        public int Days { get; init; }

        public decimal PledgeValue { get; init; }

        public string? PledgeId { get; init; }

        public bool IsOfSoleTrader { get; init; }
    }

    /// <summary>Its share is of what is owed, for a column that totals add up.</summary>
    private sealed record Column(string Heading, Func<Loan, object?> Value, decimal? Share = null)
    {
        public string? Group { get; init; }

        public bool IsCode { get; init; }

        public bool IsLabel { get; init; }

        public bool IsHidden { get; init; }
    }
}
