// The model-written examples, and the items of the order that a pricing rule is tried on.

export const ITEMS = [
  { name: 'Green tea', cents: 650, quantity: 4 },
  { name: 'Teapot', cents: 3900, quantity: 1 },
  { name: 'Cup', cents: 800, quantity: 2 },
];

export const EXAMPLES = [
  {
    language: 'rule',
    dialect: 'Cb+',
    title: 'A pricing rule',
    about: 'A snippet that fills in the host’s method: int price(Order order)',
    text: `// What does the customer pay, in cents?
var price = order.Total;

// Every third of the same item is free.
price -= order.Items.Sum(i => i.Quantity / 3 * i.Cents);

// Good customers and large orders get a tenth off.
if (order.Vip || price > 20_000)
    price = price * 9 / 10;

// Shipping is free with anything costly.
var shipsFree = order.Items.Any(i => i.Cents > 5_000);
return shipsFree ? price : price + 490;
`,
  },
  {
    language: 'cbplus',
    dialect: 'Cb+',
    title: 'Records, patterns and LINQ',
    about: 'Safe, synchronous C# 12',
    input: 'north 1250.50\nsouth 400\nnorth 99.95\neast 12',
    text: `// Totals the sales in the input by region.
var sales = new List<Sale>();
while (Console.ReadLine()?.Split(' ') is [var name, var amount])
    sales.Add(new Sale(name, decimal.Parse(amount)));

var totals = sales
    .GroupBy(sale => sale.Region)
    .Select(g => (Region: g.Key, Total: g.Sum(sale => sale.Amount)))
    .OrderByDescending(row => row.Total);

foreach (var (region, total) in totals)
    Console.WriteLine($"{region,-8}{total,10:N2}  {Rating(total)}");

/// <summary>Says in a word how a region is doing.</summary>
static string Rating(decimal total) => total switch
{
    >= 1000 => "strong",
    >= 100 => "fair",
    _ => "weak",
};

record Sale(string Region, decimal Amount);
`,
  },
  {
    language: 'cb',
    dialect: 'Cb',
    title: 'Prime numbers',
    about: 'A strict teaching subset of C#',
    input: '50',
    text: `// The sieve of Eratosthenes, up to the number in the input.
using System;

class Primes {
    public static void Main() {
        int[] crossed;
        int limit, n, multiple;
        limit = Int32.Parse(Console.ReadLine());
        crossed = new int[limit];
        n = 2;
        while (n < limit) {
            if (crossed[n] == 0) {
                Console.Write(n + " ");
                multiple = 2 * n;
                while (multiple < limit) {
                    crossed[multiple] = 1;
                    multiple = multiple + n;
                }
            }
            n++;
        }
    }
}
`,
  },
  {
    language: 'bcsharp',
    dialect: 'BC#',
    title: 'Powers of two',
    about: 'A teaching language close to C#',
    text: `class Start {
    Start() : base() { }

    static void Main(string[] args) {
        int power = 1;
        int n = 0;
        for (n = 0; n <= 10; n++) {
            Console.write(power.toString() + "\\n");
            power = power * 2;
        }
    }
}
`,
  },
  {
    language: 'bemol',
    dialect: 'C-bemol',
    title: 'The towers of Hanoi',
    about: 'A teaching language with part of .NET’s library',
    text: `using System;

class Hanoi {
    static void Move(int discs, string from, string to, string spare) {
        if (discs > 0) {
            Move(discs - 1, from, spare, to);
            Console.WriteLine("disc " + discs + ": " + from + " to " + to);
            Move(discs - 1, spare, to, from);
        }
    }

    static void Main() {
        Move(3, "left", "right", "middle");
    }
}
`,
  },
  {
    language: 'cflat',
    dialect: 'C Flat',
    title: 'A greatest common divisor',
    about: 'A small language of functions and statements',
    text: `int gcd(int a, int b) {
    while (a != b) {
        if (a > b) {
            set a = a - b;
        } else {
            set b = b - a;
        }
    }
    return a;
}

print(gcd(1071, 462));
`,
  },
  {
    language: 'cslang',
    dialect: 'CSlang',
    title: 'Shapes',
    about: 'An object-oriented teaching language',
    input: '3',
    text: `class Shape {
    func area(): float { return 0.0; }
}

class Shape <- Square {
    var side: int;

    func constructor(side: int) { self.side := side; }

    func area(): float { return self.side * self.side; }
}

class Program {
    func @main(): void {
        var shape: Shape = new Square(io.@readInt());
        io.@writeStr("The area is ");
        io.@writeFloat(shape.area());
    }
}
`,
  },
];
