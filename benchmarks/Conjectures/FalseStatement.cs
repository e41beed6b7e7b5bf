namespace Untruncate.Benchmarks;

/// <summary>
/// A statement that is false in a small part of its region. The list was fixed before the search was tuned, and a
/// statement that the search misses stays in it.
/// </summary>
internal sealed record FalseStatement(string Text, int Fewest = 1, int Most = 6, (double, double)? Ratios = null)
{
    public static readonly (string Kind, FalseStatement[] Statements)[] All =
    [
        ("At one dimension",
        [
            new("sum(mu) < 0.7499*rho"),
            new("sum(mu)/rho < v/(v + 2) - 0.001 + 0.01*abs(v - 4)"),
            new("mean(mu) < rho/(v + 2) * (0.999 + 0.01*abs(v - 23))", Most: 40),
            new("mu[1]/lambda[1] > rho/(rho + (v + 1.998 + 0.01*(v - 2)^2)*lambda[1])"),
            new("mu[v] < rho/3 - (v - 1)*rho/1e5 or v < 3 or v > 3", Most: 12),
            new("alpha*sum(mu) < 0.3507*rho or v > 3"),
        ]),
        ("At a tie",
        [
            new("mu[1] < mu[v]", Fewest: 2),
            new("mu[2] < mu[3] or lambda[1] = lambda[2] or lambda[3] = lambda[4]", Fewest: 4),
            new("min(mu) < mean(mu)", Fewest: 3),
            new("mu[v]/mu[1] < lambda[v]/lambda[1]", Fewest: 2),
            new("sum(mu)^2 < v*sum(mu^2)", 5, 5),
            new("mu[3] - mu[2] + mu[5] - mu[4] > 0 or lambda[2] < 10*lambda[1] or lambda[4] < 10*lambda[3]", 5, 5),
            new("sqrt(mu[1]*mu[v]) < (mu[1] + mu[v])/2", Fewest: 2),
        ]),
        ("In a thin window",
        [
            // At v = 1 the left sides peak at 0.21399915917 ρ and at 0.09300066685 λ.
            new("alpha*mu[k] < 0.213999159*rho"),
            new("(1 - alpha)*mu[v] < 0.093000666*lambda[v]", 1, 1),
            new("alpha*(1 - alpha) < 0.2499999999"),
            new("abs(mu[k]/lambda[k] - 0.37) > 1e-7"),
            new("(rho - sum(mu) - 2*max(mu)) * ((alpha - 0.6)^2 - 1e-9) > 0"),
            new("abs(mu[1]/rho - 0.05) + abs(mu[2]/rho - 0.2) > 1e-5", 2, 2),
            new("mu[k] < lambda[k] * (1 - exp(-((rho/lambda[v] - 7)/0.02)^2))"),
            new("(mu[1]/rho - 0.01)^2 + (mu[2]/rho - 0.06)^2 + (mu[3]/rho - 0.21)^2 > 1e-10", 3, 3),
            new("mu[k] < lambda[k] and abs(log(lambda[v]/lambda[1]) - 5) + abs(alpha - 0.3) > 1e-4"),
        ]),
        ("With tiny and huge eigenvalues",
        [
            new("mu[1]/lambda[1] + 3*mu[v]/rho < 1.9999", Fewest: 2),
            new("mu[3]/lambda[3] + 5*mu[4]/rho < 1.9995", 6, 6),
            new("mu[2]/lambda[2] + sum(mu)/rho < 1.6666", 6, 6),
            new("mu[v] < 0.3333*rho", 6, 6),
            new("mu[v]/mu[v - 1] < 333000", Fewest: 4),
            new("mu[4]/lambda[4] * mu[5]/rho < 0.2499", 6, 6),
        ]),
        ("An equation, past ten digits",
        [
            new("mu[k] + moment[k, l]/lambda[k] = mu[l] + moment[k, l]/lambda[l] * (1 + 1e-13*(k - l))"),
            new("mu[1] = lambda[1]", Ratios: (150, 200)),
            new("alpha = 1", Ratios: (600, 900)),
            new("alpha = 1 - exp(-rho/(2*lambda[1])) + 1e-30 where lambda[1] = lambda[2]", 2, 2),
            new("mu[1] = rho/3", 1, 1, (1e-14, 1e-12)),
            new("rho + sum(moment[k])/lambda[k] = sum(mu) + (2 + 1e-20)*mu[k] + rho*mu[k]/lambda[k]"),
        ]),
        ("Under a rare condition",
        [
            new("mu[v] < 0.56*lambda[v] where abs(alpha - 0.5) < 1e-6"),
            new("mu[v] < 0.199*rho where abs(lambda[2]/lambda[1] - 3) < 1e-4 and abs(lambda[3]/lambda[2] - 5) < 1e-4"),
            new("mu[2] < 2.99*mu[1] where lambda[2] = 3*lambda[1]"),
            new("alpha < 0.999 where 5.99 < rho and rho < 6.01 and v = 5 and lambda[v] > 10*lambda[1]"),
        ]),
        ("In other units",
        [
            new("mu[v] < 1e5"),
            new("mu[k] < sqrt(lambda[k]) + 1000"),
        ]),
    ];
}
