format: 1
title: ICS 219-3 Engine Card
include: [parts/card.yaml, parts/card-fema.yaml]
style: { use: card_style }
front: { use: vehicle_front }
back: { use: back }
