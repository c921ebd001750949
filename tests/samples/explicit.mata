# Ends in ab
@NFA-explicit
%Alphabet-auto
%Initial p
%Final !p & !q
p a p
p b p
p a q
q "b" r
