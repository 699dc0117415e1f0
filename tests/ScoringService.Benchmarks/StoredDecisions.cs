namespace ScoringService.Benchmarks;

/// <summary>
/// Approved appraisals and overrides in bulk, beside the years of <see cref="WorkspaceBenchmark.StoreAsync"/>. One
/// appraisal goes through the API, and SQL copies it to other firms and dates it back.
/// </summary>
internal static class StoredDecisions
{
    // One in a hundred more of each kind is left pending, for the Approvals screen.
    private const int PendingShare = 100;

    private const string Request = """
        {"facilities": [{"amount": 500, "ratePercent": 18, "termMonths": 120}], "conclusion": "Lend.",
         "covenants": [{"metric": "debtServiceCover", "min": 1.2}, {"metric": "netDebtToEbitda", "max": 4},
                       {"metric": "currentRatio", "min": 1}, {"metric": "grade", "min": "C"}]}
        """;

    /// <summary>Each kind goes to every twentieth firm. The appraisals are on 2021, so 2022 is a later period.</summary>
    /// <returns>A firm that has an approved appraisal.</returns>
    public static async Task<string> AddAsync(ServiceProcess service, string database, int firms)
    {
        var count = firms / 20;
        string Codes(int offset)
        {
            var codes = Enumerable
                .Range(0, count + count / PendingShare)
                .Select(n => Firms.Code((20 * n + offset) % firms + 2));
            return $"unnest(ARRAY['{string.Join("','", codes)}']) WITH ORDINALITY AS firm (code, place)";
        }

        (await service.Client.Post($"v1/enterprises/{Firms.Code(1)}/appraisals", Request)).Expect(201);
        var sql = $"""
            INSERT INTO appraisals (edrpou, created_at, created_by, name, year, months, revision, policy_version,
                final_grade, is_within, fails_under_stress, amount, term_months, covenants, fingerprint)
            SELECT code, '2022-06-01', 'jwt:analyst', name, 2021, 12, 1, policy_version,
                final_grade, is_within, fails_under_stress, amount, term_months, covenants, fingerprint
            FROM appraisals, {Codes(0)} ORDER BY place;
            INSERT INTO appraisal_documents (appraisal_id, record, memo)
            SELECT id, record, memo FROM appraisals, appraisal_documents WHERE id > 1;

            INSERT INTO overrides (edrpou, grade, model_grade, reason, until, created_by, created_at)
            SELECT code, 4, 2, 'The main customer has left.', '2099-01-01', 'jwt:analyst', '2022-06-01'
            FROM {Codes(10)} ORDER BY place;

            INSERT INTO decisions (kind, item_id, approved, decided_by, decided_at, self_decided)
            SELECT kind, id + shift, true, 'jwt:approver', '2022-06-02', false
            FROM generate_series(1, {count}) AS id, (VALUES (1, 0), (3, 1)) AS item (kind, shift);
            """;
        await PostgresServer.QueryAsync<object>(database, sql);

        var breached = await service.Client.Get("v1/appraisals?breached=true&limit=1");
        return breached.Expect(200).Json.Text("items.0.edrpou")!;
    }
}
