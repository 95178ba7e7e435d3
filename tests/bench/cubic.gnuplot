# The cubic construction as one would draw it with gnuplot.
$levels << END
0 0 0 0
2 2 1 0
6 4 2 0
8 2 3 0


0.5 0.5 0 1
3 2.5 1 1
6.5 3.5 2 1


1.125 1 0 2
3.875 2.75 1 2


1.8125 1.4375 0 3
END
set size ratio -1
set parametric
set trange [0:1]
unset key
cubic(a, b, c, d, t) = a*(1-t)**3 + 3*b*t*(1-t)**2 + 3*c*t**2*(1-t) + d*t**3
plot cubic(0, 2, 6, 8, t), cubic(0, 2, 4, 2, t) linewidth 2 linecolor "black", \
    for [r=0:3] $levels index r with linespoints pointtype 7, \
    $levels using 1:2:(sprintf("{/:Bold p}@_%d^%d", $3, $4)) with labels offset 0,1
