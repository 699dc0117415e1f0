namespace ScoringService.Api.Features.SampleFirms;

/// <summary>A line of business, with its usual assets as shares of a year's revenue.</summary>
internal sealed record SampleIndustry(string Kved, LocalizedText Name, double FixedAssets, double Stock, double Debtors)
{
    public static SampleIndustry[] All { get; } =
    [
        new("01.11", new("Grain", "Зерно"), 0.55, 0.35, 0.15),
        new("01.47", new("Poultry", "Птиця"), 0.6, 0.2, 0.12),
        new("10.51", new("Dairy", "Молоко"), 0.3, 0.1, 0.12),
        new("10.71", new("Bakery", "Хліб"), 0.3, 0.06, 0.1),
        new("16.10", new("Timber", "Ліс"), 0.35, 0.2, 0.15),
        new("22.22", new("Packaging", "Пак"), 0.35, 0.16, 0.18),
        new("23.61", new("Concrete", "Бетон"), 0.45, 0.18, 0.2),
        new("25.11", new("Steelworks", "Метал"), 0.3, 0.25, 0.22),
        new("28.30", new("Machinery", "Маш"), 0.35, 0.35, 0.2),
        new("41.20", new("Construction", "Буд"), 0.15, 0.25, 0.35),
        new("46.46", new("Pharma", "Фарм"), 0.05, 0.18, 0.22),
        new("46.71", new("Fuel", "Пальне"), 0.06, 0.08, 0.15),
        new("47.11", new("Market", "Маркет"), 0.14, 0.12, 0.02),
        new("49.41", new("Haulage", "Транс"), 0.45, 0.03, 0.16),
        new("52.10", new("Storage", "Елеватор"), 0.9, 0.05, 0.15),
    ];
}
